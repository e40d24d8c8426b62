// Zeus as people meet it: in Chromium, from its README, and through the example that writes frames.
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/lib/workspace.ts";
import { bundleForBrowser, launchChromium } from "./support/chromium.ts";

describe("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function openPage(source: string) {
    const script = await bundleForBrowser(source, root);
    const page = await browser.newPage({ viewport: { width: 1100, height: 640 } });
    const errors: string[] = [];
    onTestFinished(() => page.close().then(() => expect(errors).toEqual([])));
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const body = `<meta charset="utf-8"><body style="margin: 0; height: 100vh"><script type="module">${script}</script>`;
    await page.route("**", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto("http://127.0.0.1/");
    return page;
  }

  /** Clicks with the mouse where the control's invisible twin is. */
  async function click(page: Page, role, name: string, across = 0.5) {
    const box = (await page.getByRole(role, { name, exact: true, disabled: false }).boundingBox())!;
    await page.mouse.click(box.x + box.width * across, box.y + box.height / 2);
  }

  const sees = (page: Page, text: string) => page.getByText(text, { exact: true }).waitFor();

  test("pick an algorithm, step, change the speed, abort, reload, and find it all again", async () => {
    const page = await openPage(`
      import { BrowserScreen } from "@m3ts/screens";
      import sorting from "./site/src/gallery/pages/sorting.ts";
      sorting(new BrowserScreen(document.body));`);
    const bars = page.getByRole("region", { name: "Bars" }).getByRole("img");
    const reversed = "16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1";

    await click(page, "radio", "Bubble sort");
    await click(page, "radio", "Reversed");
    await click(page, "checkbox", "Dots");
    await click(page, "button", "Step");
    await click(page, "button", "Step");
    await sees(page, "Step 2");
    await sees(page, "Paused");
    expect(await bars.getAttribute("aria-label")).toMatch(/^15 16 14 /);
    expect(await page.locator("[aria-current=step]").ariaSnapshot()).toContain("swap a[i], a[i+1]");

    await click(page, "slider", "Speed", 0.01);
    await sees(page, "0.25×");
    await click(page, "button", "Resume");
    await click(page, "button", "Abort");
    await sees(page, "Aborted");

    await page.reload();
    await sees(page, "Ready");
    await sees(page, "0.25×");
    expect(await page.getByRole("radio", { name: "Bubble sort" }).isChecked()).toBe(true);
    expect(await page.getByRole("checkbox", { name: "Dots" }).isChecked()).toBe(false);
    expect(await bars.getAttribute("aria-label")).toBe(reversed);

    await click(page, "button", "Quit");
    await sees(page, "The panel has quit.");
    await page.evaluate(() => localStorage.setItem("zeus:sorting", "{oops"));
    await click(page, "button", "Start again");
    await page.getByRole("textbox", { name: "Errors" }).waitFor();
    expect(await page.evaluate(() => localStorage.getItem("zeus:sorting.kept-1"))).toBe("{oops");
  }, 180_000);

  test("the README's first example is short, and moves the tower", async () => {
    const readme = readFileSync(join(root, "packages/zeus/README.md"), "utf8");
    const source = /```ts browser\n(.*?)```/s.exec(readme)![1]!;
    expect(source.split("\n").length).toBeLessThan(40);
    const page = await openPage(source);
    await sees(page, "Ready");
    const { x, y, width, height } = (await page.getByRole("region").boundingBox())!;
    const occupied = () =>
      page
        .locator("canvas")
        .evaluate(
          (canvas: HTMLCanvasElement, { columns, top }) =>
            columns.map((h) => canvas.getContext("2d")!.getImageData(h, top, 1, 1).data[0]! < 128),
          { columns: [1, 3, 5].map((sixth) => x + (width * sixth) / 6), top: y + height / 2 },
        );
    expect(await occupied()).toEqual([true, false, false]);
    await click(page, "slider", "Speed", 0.99);
    await click(page, "button", "Go");
    await sees(page, "Finished");
    await sees(page, "Step 15");
    expect(await occupied()).toEqual([false, false, true]);
  }, 180_000);
});

test.each([
  ["Sorting", "Quicksort"],
  ["Hull", "Graham scan"],
])(
  "examples/zeus/frames.ts writes %s as PNGs",
  async (...choice) => {
    const folder = mkdtempSync(join(tmpdir(), "zeus-frames-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const example = ["--conditions=@m3ts/source", "--import=tsx", "examples/zeus/frames.ts"];
    const args = [...example, folder, ...choice, "0.1"];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root });
    const frames = readdirSync(folder).map((name) => readFileSync(join(folder, name), "latin1"));
    expect(stdout).toMatch(new RegExp(`^Finished after \\d+ steps. ${frames.length} frames`));
    expect(frames.every((frame) => frame.startsWith("\x89PNG"))).toBe(true);
    expect(new Set(frames).size).toBe(frames.length);
    expect(frames.length).toBeGreaterThan(4);
  },
  180_000,
);
