// A guest book: a page, a form, and a redirect.
// Usage: tsx examples/web/server.ts [PORT]
import { App, HTTP, HTTPApp } from "@m3ts/http/node";

const entries: string[] = [];
const app = new HTTPApp({ limits: { maxBodySize: 10_000 } });

app.registerRequestHandler({
  accept: ({ method, url }) => (method === "GET" || method === "HEAD") && url.pathname === "/",
  request(_request, exchange) {
    const items = entries.map((entry) => `<li>${HTTP.encodeTextForHTML(entry)}</li>`);
    const page = `<!doctype html>
      <title>Guest book</title>
      <h1>Guest book</h1>
      <ul>${items.join("")}</ul>
      <form method="post" action="/sign">
        <input name="entry" aria-label="Entry"> <button>Sign</button>
      </form>`;
    return exchange.send(page, { fields: { "Content-Type": "text/html; charset=utf-8" } });
  },
});

app.registerRequestHandler({
  accept: ({ method, url }) => method === "POST" && url.pathname === "/sign",
  async request(_request, exchange) {
    const entry = (await exchange.form()).get("entry")?.trim();
    if (!entry) throw new App.Error("Write something first.", { status: 400 });
    entries.push(entry);
    await exchange.redirect("/", 303);
  },
});

const server = await app.serve({ port: Number(process.argv[2] ?? 8080) });
console.log(`Serving ${server.url}`);
process.once("SIGINT", () => void app.close());
