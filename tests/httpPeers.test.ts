// Clients that we did not write, against our server and through our proxy; and Web in a browser.
import { execFile, spawnSync } from "node:child_process";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { App, HTTP, HTTPApp, proxyHandler } from "@m3ts/http/node";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/lib/workspace.ts";
import { loopbackCertificate } from "./support/certificate.ts";
import { bundleForBrowser, launchChromium } from "./support/chromium.ts";
import { origin } from "./support/loopback.ts";

const tls = loopbackCertificate();
const html = { fields: { "Content-Type": "text/html; charset=utf-8" } };

function newApp() {
  const app = new HTTPApp({ log: App.nullLog() });
  onTestFinished(() => app.close({ grace: 0 }));
  return app;
}

/** Our server, over both schemes. */
async function startSite() {
  const app = newApp();
  app.registerRequestHandler(async (request, exchange) => {
    switch (request.url.pathname) {
      case "/":
        return exchange.send(
          ["<form method=post action=/echo>", "<input name=q><button>cat</button>"],
          html,
        );
      case "/echo":
        return exchange.send(`${request.method} ${(await exchange.form()).get("q")}`);
      case "/moved":
        return exchange.redirect("/packed");
      case "/packed":
        return exchange.send(gzipSync(Buffer.from("caf\xe9", "latin1")), {
          fields: { "Content-Encoding": "gzip", "Content-Type": "text/plain; charset=latin1" },
        });
      case "/stall":
        return exchange.send({ read: () => new Promise(() => {}) }, html);
      case "/locked":
        if (!HTTP.authorizedRequest(request, "Server", "u:pé"))
          return HTTP.replyUnauthorized(exchange.wr, "Server", "r");
        return exchange.send("unlocked");
      default:
        return exchange.send("", { code: 404 });
    }
  });
  return { plain: await app.serve(), secure: await app.serve({ tls }) };
}

/** Our proxy, which turns "cat" into "dog" in HTML, and reaches nothing but `peers`. */
async function startProxy(...peers) {
  const app = newApp();
  const ports = peers.map(({ port }) => port);
  const seen: string[] = [];
  app.registerRequestHandler({
    accept: ({ url }) => url.host !== "127.0.0.1" || !ports.includes(url.port),
    request: (_, exchange) => exchange.send("", { code: 403 }),
  });
  app.registerRequestHandler({ accept: ({ method }) => void seen.push(method), request() {} });
  const filter = {
    accept: (reply) => reply.get("Content-Type")?.startsWith("text/html") === true,
    reply: async (_, rd, wr) => wr.putText((await rd.getText()).replace("cat", "dog")),
  };
  app.registerRequestHandler(proxyHandler(app, { connectPorts: ports, filters: [filter] }));
  return { url: (await app.serve()).url, seen };
}

describe("Chromium", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function newPage(options = {}) {
    const context = await browser.newContext({ ignoreHTTPSErrors: true, ...options });
    onTestFinished(() => context.close());
    return context.newPage();
  }

  test.each([
    ["directly", "plain", "cat", undefined],
    ["through the proxy", "plain", "dog", "POST"],
    ["through a tunnel", "secure", "cat", "CONNECT"],
  ])("submits a form and gives a password %s", async (_, scheme, label, proxied) => {
    const site = (await startSite())[scheme];
    const proxy = await startProxy(site);
    const page = await newPage({
      proxy: proxied && { server: proxy.url, bypass: "<-loopback>" },
      httpCredentials: { username: "u", password: "pé" },
    });
    await page.goto(site.url);
    await page.fill("input", "a+b é");
    await page.getByText(label).click();
    await page.waitForURL("**/echo");
    expect(await page.innerText("body")).toBe("POST a+b é");
    await page.goto(`${site.url}locked`);
    expect(await page.innerText("body")).toBe("unlocked");
    expect(proxy.seen.find((method) => method !== "GET")).toBe(proxied);
  });

  test("shows each pushed image in turn", async () => {
    const page = await newPage();
    const app = newApp();
    const gif = (width) =>
      Buffer.from(
        `4749463839610${width}000100800000000000ffffff2c00000000010001000002024401003b`,
        "hex",
      );
    const showing = (width) =>
      page.waitForFunction(`document.images[0]?.naturalWidth === ${width}`);
    const shown: number[] = [];
    app.registerRequestHandler(async (request, exchange) => {
      if (request.url.path !== "live") return exchange.send("<img src=live>", html);
      const wr = exchange.start({ fields: { "Content-Type": HTTPApp.serverPushContentType } });
      // A frame is known to be over when the next begins.
      for (let i = 0; i < 2; i++) await HTTPApp.serverPushFrame(wr, gif(2), "image/gif");
      await showing(2);
      shown.push(2);
      await HTTPApp.serverPushFrame(wr, gif(3), "image/gif");
      await wr.putText(HTTPApp.serverPushBoundaryStringEnd);
    });
    await page.goto((await app.serve()).url, { waitUntil: "commit" });
    await showing(3);
    expect(shown).toEqual([2]);
  });

  test("runs Web over fetch", async () => {
    const { url } = (await startSite()).plain;
    const page = await newPage();
    await page.goto(url);
    const script = `
      import { Web } from "@m3ts/web";
      const web = new Web();
      const failure = (promise) => promise.then(() => "no failure", (error) => error.name + ": " + error.message);
      globalThis.results = (async () => {
        const moved = await web.get("${url}moved", { maxRedirects: 1, forceCache: true });
        const controller = new AbortController();
        const aborted = failure((await web.get("${url}stall", controller)).text());
        controller.abort();
        return [
          moved.url, moved.header.encoding ?? "decoded", await moved.text(),
          await (await web.post("${url}echo", "q=%c3%a9")).text(),
          (await Web.parseHead((await web.getHead("${url}missing")).rd)).statusCode,
          await aborted,
          await failure(web.get("${url}stall", { timeout: 50 }).then((found) => found.text())),
          await failure(web.get("${url}moved")),
        ];
      })();`;
    await page.addScriptTag({ type: "module", content: await bundleForBrowser(script, root) });
    await page.waitForFunction("globalThis.results !== undefined");
    expect(await page.evaluate("globalThis.results")).toEqual([
      `${url}packed`,
      "decoded",
      "café",
      "POST é",
      404,
      expect.stringMatching(/^Thread.Alerted/),
      "Web.Error: timed out after 50 ms",
      expect.stringContaining("set maxRedirects"),
    ]);
  });
});

describe.skipIf(spawnSync("curl", ["--version"]).error)("curl", () => {
  const curl = async (...args) =>
    (await promisify(execFile)("curl", ["-q", "-sS", ...args], { env: { PATH: process.env.PATH } }))
      .stdout;

  test("posts in chunks after 100 Continue, follows, authenticates and speaks 1.0", async () => {
    const { url } = (await startSite()).plain;
    const posted = await curl(
      "-i",
      "-H",
      "Expect: 100-continue",
      "-H",
      "Transfer-Encoding: chunked",
      "-d",
      "q=1",
      `${url}echo`,
    );
    expect(posted).toMatch(/^HTTP\/1.1 100 Continue\r\n\r\nHTTP\/1.1 200 OK.*POST 1$/s);
    expect(await curl("-L", "--compressed", `${url}moved`)).toMatch(/^caf.$/);
    expect(await curl("--anyauth", "-u", "u:pé", `${url}locked`)).toBe("unlocked");
    expect(await curl("--http1.0", url)).toMatch(/^<form.*cat<\/button>$/);
  });

  test("reaches node:http and node:https through the proxy", async () => {
    const page = (_, response) => response.setHeader("Content-Type", "text/html").end("cat");
    const [plain, secure] = [await origin(page), await origin(page, tls)];
    const proxy = await startProxy(plain, secure);
    expect(await curl("-k", "--proxy", proxy.url, plain.url, secure.url)).toBe("dogcat");
  });
});
