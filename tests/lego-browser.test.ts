// Lists and forms, driven by real pointer and key events in Chromium.
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bundleForBrowser, launchChromium } from "./support/chromium.ts";

/** The packages, as a global of the page. Functions given to `evaluate` run there. */
declare const kit;
declare const window;

let browser: Browser;
let script: string;

beforeAll(async () => {
  const source = `
    import { FormsVBT } from "@m3ts/formsvbt";
    import { ListVBT, MultiSelector } from "@m3ts/lego";
    import { mount } from "@m3ts/screens";
    window.kit = { FormsVBT, ListVBT, MultiSelector, show: (v) => mount(v, document.querySelector("div")) };`;
  script = await bundleForBrowser(source, import.meta.dirname);
  browser = await launchChromium();
}, 180_000);

afterAll(() => browser?.close());

async function newPage() {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(() => expect(errors).toEqual([]));
  await page.setContent('<div style="width:300px;height:240px"></div>');
  await page.addScriptTag({ content: script, type: "module" });
  await page.waitForFunction(() => "kit" in window);
  return page;
}

/** Moves the real mouse to where the accessibility mirror says that a control is. */
async function pointAt(page: Page, role, name: string) {
  const { x, y, width, height } = (await page
    .getByRole(role, { name, exact: true })
    .boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
}

async function click(page: Page, role, name: string) {
  await pointAt(page, role, name);
  await page.mouse.down();
  await page.mouse.up();
}

test("several rows of a million are selected by drag, Shift, keys and drag-scrolling", async () => {
  const page = await newPage();
  await page.evaluate(() => {
    const values = Array.from({ length: 1_000_000 }, (_, n) => n);
    kit.show((window.list = new kit.ListVBT({ values, selector: new kit.MultiSelector() })));
  });
  const selected = () => page.evaluate(() => window.list.getAllSelected());

  await pointAt(page, "option", "1");
  await page.mouse.down();
  await pointAt(page, "option", "3");
  await page.mouse.up();
  await page.keyboard.down("Shift");
  await click(page, "option", "6");
  await page.keyboard.up("Shift");
  expect(await selected()).toEqual([1, 2, 3, 6]);
  await expect.poll(() => page.getByRole("option", { selected: true }).count()).toBe(4);

  await page.keyboard.press("End");
  await page.keyboard.press("Shift+ArrowUp");
  expect(await selected()).toEqual([999_998, 999_999]);

  await pointAt(page, "option", "999995");
  await page.mouse.down();
  await page.mouse.move(100, 1);
  await page.waitForFunction(() => window.list.getFirstSelected() < 999_985);
  await page.mouse.up();
  const swept = await selected();
  expect([swept.at(-1), swept.length]).toEqual([999_995, 999_996 - swept[0]]);
}, 120_000);

test("a form is filled in by keyboard, and its menu opens a dialog", async () => {
  const page = await newPage();
  await page.evaluate(() => {
    window.form = new kit.FormsVBT(`
      (ZSplit
        (VBox (TypeIn %name (Label "Name")) (Boolean %rush "Rush")
          (Radio %size =s (HBox (Choice %s "Small") (Choice %l "Large")))
          (HBox (Menu "Help" (PopMButton (For about) "About")) Fill) Fill)
        (ZChassis %about (Title "About") "A form."))`);
    kit.show(window.form);
  });
  await click(page, "textbox", "Name");
  await page.keyboard.type("Ada");
  for (const key of ["Tab", "Space", "Tab", "ArrowRight"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => window.form.snapshot())).toMatch(
    /\(name "Ada"\)\s+\(rush TRUE\)\s+\(size l\)/,
  );

  await click(page, "button", "Help");
  await click(page, "menuitem", "About");
  await page.getByRole("dialog", { name: "About" }).waitFor({ state: "attached" });
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
}, 120_000);
