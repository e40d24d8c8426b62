import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../tests/support/chromium.ts";
import { m3 } from "../support/m3.ts";

const out = mkdtempSync(join(tmpdir(), "m3-test-"));
const site = `${pathToFileURL(out).href}/`;
let browser;

beforeAll(async () => {
  const examples = fileURLToPath(new URL("../../../examples/modula3", import.meta.url));
  expect((await m3(["doc", examples, "--out", out])).code).toBe(0);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(out, { recursive: true });
});

/** Opens a page from disk. Any complaint of the browser's fails the test. */
async function open(path, options = {}) {
  const page = await browser.newPage(options);
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(site + path);
  return page;
}

test("search needs only the keyboard", async () => {
  const page = await open("calc/Parser.html");
  await page.keyboard.press("/");
  await page.keyboard.type("nothing like it");
  await page.getByText("Nothing matches “nothing like it”").waitFor();
  await page.keyboard.press("Escape");
  expect(await page.getByRole("listbox").isVisible()).toBe(false);

  await page.keyboard.press("/");
  await page.keyboard.type("totext");
  await page.locator(".result:first-child", { hasText: "Rational.ToText" }).waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site}calc/Expr.html#T.toText`);
  expect(await page.locator(":target").innerText()).toMatch(/^The call e\.toText\(\)/);
});

test("links lead from the index to a signature, its types and its body", async () => {
  const page = await open("index.html");
  await page.getByRole("link", { name: "Expr", exact: true }).click();
  await page.locator(".signatures").getByRole("link", { name: "Rational.Error" }).click();
  await page.waitForURL(`${site}rational/Rational.html#Error`);

  await page.locator(".declaration:has(#Divide)").getByRole("link", { name: "source" }).click();
  await page.waitForURL(/Rational\.m3\.html#L\d+$/);
  const lineBeside = await page.evaluate(() => {
    const { top, height } = document.querySelector(":target").getBoundingClientRect();
    const { left } = document.querySelector(".listing code").getBoundingClientRect();
    return document.elementFromPoint(left + 5, top + height / 2).nextSibling.textContent;
  });
  expect(lineBeside).toMatch(/^ Divide\(/);
});

test("the theme follows the system until it is switched", async () => {
  const page = await open("index.html", { colorScheme: "dark" });
  const isDark = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 99);
  expect(await isDark()).toBe(true);
  await page.getByRole("button", { name: /light and dark/ }).click();
  await page.reload();
  expect(await isDark()).toBe(false);
});

test("on a phone, nothing sticks out and the outline folds", async () => {
  const page = await open("index.html", { viewport: { width: 340, height: 700 } });
  for (const path of [
    "index.html",
    "calc/src/Parser.m3.html",
    "channel/Channel.ig.html",
    "rational/Rational.html",
  ]) {
    await page.goto(site + path);
    expect([path, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      path,
      340,
    ]);
  }
  const entry = page.locator(".outline").getByRole("link", { name: "Order" });
  expect(await entry.isVisible()).toBe(false);
  await page.getByText("Outline").click();
  await entry.click();
  await page.waitForURL(/#section-order$/);
});
