// HTTPApp serves a page with a slow image and failing ones, through a proxy, to Web and WebVBT.
import { execFile } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { HTTPApp, proxyHandler } from "@m3ts/http/node";
import { Web } from "@m3ts/web";
import { WebVBT } from "@m3ts/webvbt";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/lib/workspace.ts";
import { Block, show } from "./support/ui.ts";

const page = `<h1>Pictures</h1>${["quick", "slow", "missing", "cut", "quick"]
  .map((name) => `<p><img src=${name}.png alt=${name}>`)
  .join("")}`;

/** The slow image is sent when `events` has "release". It emits "asked" and, if dropped, "dropped". */
async function start() {
  const png = show(new Block("#ff8800"), { width: 30, height: 20 }).toPNG();
  const [site, proxy, events] = [new HTTPApp(), new HTTPApp(), new EventEmitter()];
  site.registerRequestHandler(async ({ url }, exchange) => {
    const name = url.pathname.slice(1, -".png".length);
    if (name === "") return exchange.send(page, { fields: { "Content-Type": "text/html" } });
    if (name === "missing") return exchange.send(png, { code: 404 });
    if (name === "cut") return exchange.send(png.subarray(0, 30));
    if (name === "slow") {
      const released = once(events, "release", { signal: exchange.signal });
      events.emit("asked");
      if (!(await released.catch(() => false))) return void events.emit("dropped");
    }
    return exchange.send(png, { fields: { "Content-Type": "image/png" } });
  });
  const proxied: string[] = [];
  proxy.registerRequestHandler({
    accept: ({ url }) => void proxied.push(url.pathname),
    request() {},
  });
  proxy.registerRequestHandler(proxyHandler(proxy));
  const [{ url }, { url: proxyURL }] = await Promise.all([site.serve(), proxy.serve()]);
  const server = new Web({ proxyURL, noProxyList: "" });
  onTestFinished(async () => {
    await Promise.all([server.close(), proxy.close(), site.close()]);
  });

  const web = new WebVBT({ server });
  const counts: number[] = [];
  web.ready = (n) => {
    counts.push(n);
    events.emit(`ready ${n}`);
  };
  const screen = show(web, { width: 300, height: 300 });
  /** Each image's colour, or the text that stands for it. */
  const shown = () => {
    screen.flush();
    return [...screen.findAll("img"), ...screen.findAll("text")]
      .sort((a, b) => a.rect.north - b.rect.north)
      .map((node) => (node.role === "img" ? screen.pixel(node) : node.name));
  };
  return { url, proxyURL, web, events, counts, proxied, shown };
}

const everything = ["/", "/cut.png", "/missing.png", "/quick.png", "/slow.png"];
const complete = ["#ff8800", "#ff8800", "missing", "cut", "#ff8800"];

test.each(["Ugly", "NoImages"] as const)("%s asks for no image", async (style) => {
  const { url, web, counts, proxied, shown } = await start();
  await web.fetch(url, { style });
  expect([counts, proxied, shown()]).toEqual([
    [0],
    ["/"],
    ["quick", "slow", "missing", "cut", "quick"],
  ]);
});

test("Normal shows nothing until the slow image has come", async () => {
  const { url, web, events, counts, proxied, shown } = await start();
  const fetched = web.fetch(url, { style: "Normal" });
  await once(events, "asked");
  expect([counts, web.page, shown()]).toEqual([[], undefined, []]);
  events.emit("release");
  await fetched;
  expect([counts, proxied.sort(), shown()]).toEqual([[0], everything, complete]);
});

test("Background shows the page at once, and counts its images down", async () => {
  const { url, web, events, counts, proxied, shown } = await start();
  const fetched = web.fetch(url, { style: "Background" });
  await Promise.all([once(events, "asked"), once(events, "ready 1")]);
  expect(shown()).toEqual(complete.with(1, "slow"));
  events.emit("release");
  await fetched;
  expect([counts, proxied.sort(), shown()]).toEqual([[4, 3, 2, 1, 0], everything, complete]);
});

test.each(["Normal", "Background"] as const)(
  "in %s, stop reaches the server through the proxy",
  async (style) => {
    const { url, web, events, counts } = await start();
    const fetched = web.fetch(url, { style });
    await once(events, "asked");
    const [dropped, before] = [once(events, "dropped"), [...counts]];
    web.stop();
    await dropped;
    expect([await fetched, counts]).toEqual([false, before]);
  },
);

test("the example renders a URL as a PNG image, through the environment's proxy", async () => {
  const { url, proxyURL, events, proxied } = await start();
  events.on("asked", () => events.emit("release"));
  const folder = mkdtempSync(join(tmpdir(), "m3ts-render-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const out = join(folder, "page.png");
  const script = ["--conditions=@m3ts/source", "--import=tsx", "examples/webvbt/render.ts"];
  await promisify(execFile)(process.execPath, [...script, url, out, "320"], {
    cwd: root,
    env: { http_proxy: proxyURL },
  });

  const png = readFileSync(out);
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const web = new WebVBT({ scrollBar: false });
  const screen = show(web, { width, height });
  await web.fromText(png, { contentType: "Image", contentSubType: "png" });
  screen.flush();
  expect([width, proxied.sort()]).toEqual([320, everything]);
  // The last image lies just inside the margins, at the foot of the page.
  expect(screen.pixel({ h: 30, v: height - 25 })).toBe("#ff8800");
}, 120_000);
