// The text widgets, driven by real keys, clicks, clipboard and input method in Chromium.
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { bundleForBrowser, launchChromium } from "./support/chromium.ts";

declare const window;

const source = `
  import { NumericVBT, TextEditVBT, TypeinVBT } from "@m3ts/lego";
  import { mount } from "@m3ts/screens";
  import { HVSplit } from "@m3ts/split";

  window.start = () => {
    window.shown?.close();
    document.body.style.margin = "0";
    document.body.innerHTML = '<div style="width:400px;height:300px"></div><textarea id="native"></textarea>';
    const edit = new TextEditVBT({ label: "Notes" });
    window.tp = edit.tp;
    window.typein = new TypeinVBT({ label: "Title" });
    window.numeric = new NumericVBT({ label: "Copies", min: 1, max: 9 });
    window.shown = mount(new HVSplit("Ver", [typein, numeric, edit]), document.body.firstChild);
  };`;

let browser: Browser;
let page: Page;
const errors: string[] = [];

beforeAll(async () => {
  const content = await bundleForBrowser(source, import.meta.dirname);
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 500, height: 400 }, deviceScaleFactor: 2 });
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.addScriptTag({ content, type: "module" });
  await page.waitForFunction(() => "start" in window);
}, 180_000);

afterAll(() => browser?.close());
afterEach(() => expect(errors.splice(0)).toEqual([]));

beforeEach(async () => {
  await page.evaluate(() => window.start());
  await frame();
  await page.mouse.click(200, 200);
  await frame();
}, 60_000);

const frame = () =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
const text = () => page.evaluate(() => window.tp.getText());
const selected = () => page.evaluate(() => window.tp.getSelectedText());

async function press(...chords: string[]) {
  for (const chord of chords) await page.keyboard.press(chord.replace("Mod", "ControlOrMeta"));
}

/** Where a caret at `index` would be, in CSS pixels. */
async function pointOf(index: number) {
  const { west, north } = await page.evaluate(
    (i) => window.tp.vtext.caretRect({ index: i }),
    index,
  );
  return [west / 2 + 1, north / 2 + 5] as const;
}

test("typing, erasing, undo and redo", async () => {
  await page.keyboard.type("naïve 👍\ntwo wordz");
  await press("Backspace", "s");
  expect(await text()).toBe("naïve 👍\ntwo words");
  await press("Mod+z", "Mod+z", "Mod+z");
  expect(await text()).toBe("naïve 👍\ntwo");
  await press("Mod+Shift+z");
  expect(await text()).toBe("naïve 👍\ntwo wordz");
});

test("selecting by key, double click and drag", async () => {
  await page.keyboard.type("one two three");
  await press("Shift+ArrowLeft", "Shift+ArrowLeft");
  expect(await selected()).toBe("ee");
  await page.mouse.dblclick(...(await pointOf(5)));
  expect(await selected()).toBe("two");
  await page.mouse.move(...(await pointOf(10)));
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(1)), { steps: 3 });
  await page.mouse.up();
  await page.keyboard.type("-");
  expect(await text()).toBe("o-ree");
});

test("the clipboard goes both ways between a port and the page", async () => {
  await page.keyboard.type("from the port");
  await press("Mod+a", "Mod+x");
  expect(await text()).toBe("");
  await page.click("#native");
  await press("Mod+v");
  expect(await page.inputValue("#native")).toBe("from the port");
  await page.fill("#native", "<b>from</b>\nthe page");
  await press("Mod+a", "Mod+c");
  await page.mouse.click(200, 200);
  await frame();
  await press("Mod+v");
  expect(await text()).toBe("<b>from</b>\nthe page");
  await press("Mod+z");
  expect(await text()).toBe("");
});

test("an input method's draft shows, and its result replaces it", async () => {
  const devTools = await page.context().newCDPSession(page);
  for (const draft of ["に", "にほ"]) {
    await devTools.send("Input.imeSetComposition", {
      text: draft,
      selectionStart: 1,
      selectionEnd: 1,
    });
    await frame();
    expect(await text()).toBe(draft);
  }
  await devTools.send("Input.insertText", { text: "日本" });
  expect(await text()).toBe("日本");
});

test("Tab goes through the fields and out to the page, and the mirror has their values", async () => {
  await page.keyboard.type("Body");
  await press("Escape", "Shift+Tab", "ArrowUp", "ArrowUp", "Shift+Tab");
  await page.keyboard.type("A title");
  await press("Tab", "Tab", "Tab");
  await frame();
  expect(await page.evaluate(() => [window.typein.getText(), document.activeElement!.id])).toEqual([
    "A title",
    "native",
  ]);
  expect(await page.getByRole("spinbutton", { name: "Copies" }).getAttribute("aria-valuenow")).toBe(
    "3",
  );
  expect(await page.getByRole("textbox", { name: "Notes" }).textContent()).toBe("Body");
});
