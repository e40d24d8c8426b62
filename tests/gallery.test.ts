// Every page of the gallery opens in Chromium, paints something, and logs no error.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildSite } from "../site/src/build/site.ts";
import { launchChromium } from "./support/chromium.ts";
import { visit } from "./support/site.ts";

const names = readdirSync(new URL("../site/src/gallery/pages", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

const out = mkdtempSync(join(tmpdir(), "m3ts-site-"));
const errors: string[] = [];
let browser: Browser;
let page: Page;

beforeAll(async () => {
  await buildSite(out, ["gallery", "library"]);
  browser = await launchChromium();
  page = await visit(browser, errors);
  // The site is answered from its folder, under a prefix, which only relative links survive.
  await page.route("**", (route) => {
    const path = new URL(route.request().url()).pathname
      .replace(/^\/prefix/, out)
      .replace(/\/$/, "/index.html");
    return route.fulfill({ path }).catch(() => route.fulfill({ status: 404 }));
  });
}, 180_000);

afterAll(async () => {
  await browser?.close();
  rmSync(out, { recursive: true });
});

async function open(name: string) {
  await page.goto(`http://127.0.0.1/prefix/gallery/${name}.html`);
  await page.waitForSelector("body[data-ready]");
}

test.each(names)("%s", async (name) => {
  await open(name);
  const colors = await page
    .locator("canvas")
    .first()
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });
  expect(errors.splice(0)).toEqual([]);
  expect(colors).toBeGreaterThan(2);
  expect(await page.locator(".source").textContent()).toContain("export default");
});

test("the index links to every page", async () => {
  await page.goto("http://127.0.0.1/prefix/gallery/");
  const links = await page
    .locator(".card")
    .evaluateAll((cards) => cards.map((card) => card.getAttribute("href")));
  expect(new Set(links)).toEqual(new Set(names.map((name) => `${name}.html`)));
});

test("each button of the desktop changes what is shown", async () => {
  await open("desktop");
  const pixels = () =>
    page.evaluate(async () => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      return [...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()).join();
    });
  const labels =
    "Swap,New window,Delete copies,List names,Restore layout,Highlight,Warp cursor,Rotate colour map,Light or dark,Share or unshare,Take over mouse,Take over screen";
  const dead: string[] = [];
  for (const name of labels.split(",")) {
    const before = await pixels();
    await page.getByRole("button", { name, exact: true }).dispatchEvent("click");
    if ((await pixels()) === before) dead.push(name);
  }
  expect([dead, errors.splice(0)]).toEqual([[], []]);
}, 120_000);
