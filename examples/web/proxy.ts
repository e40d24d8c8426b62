// A proxy that replaces one word by another in the HTML that passes through it. It cannot see into
// https, which it tunnels. Try it with: curl --proxy http://127.0.0.1:3128 URL
// Usage: tsx examples/web/proxy.ts [PORT [WORD REPLACEMENT]]
import { HTTP, HTTPApp, proxyHandler, type ReplyFilter } from "@m3ts/http/node";

const [port = "3128", word = "JavaScript", replacement = "Modula-3"] = process.argv.slice(2);
const MAX_PAGE_SIZE = 8_000_000;

const rewrite: ReplyFilter = {
  accept: (reply) => HTTP.parseMediaType(reply.get("Content-Type") ?? "")?.subtype === "html",
  async reply(reply, rd, wr) {
    const bytes = await rd.getBytes(MAX_PAGE_SIZE);
    if (!(await rd.eof())) {
      // Too large to hold, so it passes unchanged.
      rd.unGet(bytes);
      await rd.copyTo(wr);
      return;
    }
    const html = HTTP.decodeBody(bytes, reply.get("Content-Type"));
    reply.set("Content-Type", "text/html; charset=utf-8");
    await wr.putText(html.replaceAll(word, () => HTTP.encodeTextForHTML(replacement)));
  },
};

const app = new HTTPApp();
app.registerRequestHandler(proxyHandler(app, { filters: [rewrite] }));
const server = await app.serve({ port: Number(port) });
console.log(`Proxying at ${server.url}`);
process.once("SIGINT", () => void app.close());
