// Renders a web page or a local file as a PNG image, as tall as the page.
// Usage: tsx examples/webvbt/render.ts URL-OR-FILE OUT.png [WIDTH]
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { HeadlessScreen } from "@m3ts/screens/node";
import { WebVBT } from "@m3ts/webvbt";

const [source, out, columns = "800"] = process.argv.slice(2);
const width = Number(columns);
const MAX_SIDE = 16_384;

if (source === undefined || out === undefined || !(width >= 1 && width <= MAX_SIDE)) {
  console.error(`Usage: render.ts URL-OR-FILE OUT.png [WIDTH, from 1 to ${MAX_SIDE}]`);
  process.exit(2);
}

const url = /^\w{2,}:/.test(source) ? source : pathToFileURL(source).href;
const web = new WebVBT({
  scrollBar: false,
  // Rendering a local file touches no network.
  allowImage: (image) => !url.startsWith("file:") || !image.startsWith("http"),
});
const screen = HeadlessScreen.show(web, { width, height: 600 });
await web.fetch(url);

if (web.page?.kind === "HTML" && web.page.error !== undefined) {
  console.error(`${source}: ${web.page.error}`);
  process.exitCode = 1;
}
const height = web.page?.kind === "Text" ? 600 : web.getShape("Ver", width).pref;
screen.resize(width, Math.min(height, MAX_SIDE));
writeFileSync(out, screen.toPNG());
screen.close();
