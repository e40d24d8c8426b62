// The browser screen, driven by real pointer, touch and key events in Chromium.
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { bundleForBrowser, launchChromium } from "./support/chromium.ts";

/** The packages, as a global of the page. Functions given to `evaluate` run there. */
declare const ui;
declare const window;

let browser: Browser;
let script: string;

beforeAll(async () => {
  const names = ["geometry", "trestle", "split", "screens"];
  const imports = names.map((name) => `import * as ${name} from "@m3ts/${name}";`).join("");
  script = await bundleForBrowser(
    `${imports} window.ui = { ${names.map((name) => `...${name}`).join()} };`,
    import.meta.dirname,
  );
  browser = await launchChromium();
}, 180_000);

afterAll(() => browser?.close());

async function newPage(options = {}) {
  const page = await browser.newPage({ viewport: { width: 600, height: 500 }, ...options });
  // The page needs an origin for the clipboard. Nothing is fetched.
  await page.route("**", (route) =>
    route.fulfill({ contentType: "text/html", body: "<!doctype html>" }),
  );
  await page.goto("http://127.0.0.1/");
  await page.addScriptTag({ content: script, type: "module" });
  await page.waitForFunction(() => "ui" in window);
  return page;
}

/** Gives the test an empty stage of 400 by 300 at the page's corner, between two buttons in Tab order. */
async function reset(page: Page) {
  const errors: string[] = [];
  const onError = (error) => errors.push(String(error));
  const onConsole = (message) => message.type() === "error" && onError(message.text());
  page.on("pageerror", onError).on("console", onConsole);
  onTestFinished(() => {
    page.off("pageerror", onError).off("console", onConsole);
    expect(errors).toEqual([]);
  });
  await page.evaluate(() => {
    window.shown?.close();
    document.body.style.margin = "0";
    document.body.innerHTML = `<button style="position:absolute;left:500px">before</button>
      <div id="stage" style="width:400px;height:300px"></div><button>after</button>`;
    window.stage = document.getElementById("stage");
    window.log = [];
    window.block = (hex) => new ui.TextureVBT({ op: ui.PaintOp.fromHex(hex) });
  });
}

const frame = (page: Page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** The canvas's colour at a point given in CSS pixels, once the next frame has been painted. */
async function colorAt(page: Page, x: number, y: number) {
  await frame(page);
  return page.evaluate(
    ([h, v]) => {
      const { data } = window.shown.canvas
        .getContext("2d")
        .getImageData(h * devicePixelRatio, v * devicePixelRatio, 1, 1);
      return `#${Array.from(data.slice(0, 3), (byte: number) => byte.toString(16).padStart(2, "0")).join("")}`;
    },
    [x, y],
  );
}

const cursor = (page: Page) => page.evaluate(() => getComputedStyle(window.shown.canvas).cursor);
const log = (page: Page) => page.evaluate(() => window.log.splice(0));
const [red, blue] = ["#ff0000", "#0000ff"];

describe.each([1, 2])("at pixel ratio %i", (deviceScaleFactor) => {
  let page: Page;
  beforeAll(async () => void (page = await newPage({ deviceScaleFactor })), 180_000);
  afterAll(() => page.close());

  async function panes() {
    await reset(page);
    await page.evaluate(() => {
      window.shown = ui.mount(
        new ui.HVSplit("Hor", [window.block("#f00"), new ui.HVBar(), window.block("#00f")]),
        window.stage,
      );
    });
    await page.mouse.move(200, 150);
    await page.mouse.down();
    await page.mouse.move(100, 450, { steps: 3 });
  }

  test("an HVBar is dragged, also from outside the canvas", async () => {
    await panes();
    expect(await page.evaluate(() => window.shown.canvas.width)).toBe(400 * deviceScaleFactor);
    expect([await colorAt(page, 150, 50), await cursor(page)]).toEqual([red, "col-resize"]);
    expect(await colorAt(page, 100, 50)).not.toBe(red);
    await page.mouse.up();
    expect([await colorAt(page, 90, 50), await colorAt(page, 110, 50)]).toEqual([red, blue]);
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowLeft");
    expect(await colorAt(page, 90, 50)).toBe(blue);
  });

  test("a chord cancels the drag", async () => {
    await panes();
    await page.mouse.down({ button: "right" });
    expect(await colorAt(page, 100, 50)).toBe(red);
    await page.mouse.up();
    await page.mouse.up({ button: "right" });
    expect([await colorAt(page, 190, 50), await colorAt(page, 210, 50)]).toEqual([red, blue]);
  });

  test("windows are moved and swapped, and leave no stale pixel", async () => {
    await reset(page);
    await page.evaluate(() => {
      const shown = (window.shown = new ui.BrowserScreen(window.stage));
      const at = (h, v, width, height) =>
        ui.Rect.scale(ui.Rect.fromCorner({ h, v }, width, height), devicePixelRatio, 1);
      const [first, second] = [window.block("#f00"), window.block("#00f")];
      shown.install(first, { applName: "First", at: at(10, 10, 130, 90) });
      shown.install(second, { applName: "Second", at: at(250, 10, 130, 90) });
      shown.install(new ui.ButtonVBT("Swap", () => ui.TrestleAux.swap(first, second)), {
        at: at(250, 200, 130, 90),
      });
    });
    await page.mouse.move(40, 25);
    await page.mouse.down();
    await page.mouse.move(60, 175, { steps: 5 });
    await page.mouse.up();
    expect([await colorAt(page, 70, 70), await colorAt(page, 90, 220)]).toEqual(["#e9edf3", red]);
    await page.mouse.click(300, 243);
    expect([await colorAt(page, 300, 70), await colorAt(page, 90, 220)]).toEqual([red, blue]);
    const same = await page.evaluate(() => {
      const { canvas, screen, trestle } = window.shown;
      const before = canvas.toDataURL();
      screen.forceRepaint();
      trestle.flush();
      return before === canvas.toDataURL();
    });
    expect(same).toBe(true);
  });

  test("the cursor changes, to a CSS cursor made from bitmaps", async () => {
    await reset(page);
    await page.evaluate(() => {
      const [west, east] = [new ui.Leaf(), new ui.Leaf()];
      const [plane1, plane2] = [
        ["..", "##"],
        [".#", ".#"],
      ].map((rows) => ui.RawPixmap.fromRows(rows));
      const [color1, color2, color3] = [
        { r: 1, g: 0, b: 0 },
        { r: 0, g: 1, b: 0 },
        { r: 0, g: 0, b: 1 },
      ];
      west.setCursor(ui.Cursor.textPointer);
      east.setCursor(
        ui.Cursor.fromRaw({ plane1, plane2, hotspot: { h: 1, v: 0 }, color1, color2, color3 }),
      );
      window.shown = ui.mount(new ui.HVSplit("Hor", [west, east]), window.stage);
    });
    await page.mouse.move(50, 50);
    expect(await cursor(page)).toBe("text");
    await page.mouse.move(350, 50);
    const [, url] = /^url\("(data:image\/png.*)"\) 1 0, default$/.exec(await cursor(page))!;
    const bytes = await page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(2, 2).getContext("2d")!;
      context.drawImage(image, 0, 0);
      return [...context.getImageData(0, 0, 2, 2).data].join();
    }, url);
    expect(bytes).toBe("0,0,0,0,255,0,0,255,0,255,0,255,0,0,255,255");
  });

  test("a Picture is painted where the click was, pixel for pixel", async () => {
    await reset(page);
    await page.evaluate(() => {
      const v = new ui.Leaf();
      window.shown = ui.mount(v, window.stage);
      const picture = ui.Picture.fromImage(
        v.st,
        ui.Picture.makeImage(v.st, 2, 1, { depth: 16, byteOrder: "MSBFirst" }),
      );
      picture.attachData(Uint8Array.of(0xf8, 0, 0, 0x1f));
      v.mouse = ({ cp }) => {
        v.repaint = () => picture.paint(v, { delta: cp.pt });
        v.mark();
      };
    });
    await page.mouse.click(30, 40);
    const step = 1 / deviceScaleFactor;
    expect(await Promise.all([0, 1, 2].map((n) => colorAt(page, 30 + n * step, 40)))).toEqual([
      red,
      blue,
      "#ffffff",
    ]);
  });
});

describe("the page around it", () => {
  let page: Page;
  beforeAll(
    async () =>
      void (page = await newPage({
        hasTouch: true,
        permissions: ["clipboard-read", "clipboard-write"],
      })),
    180_000,
  );
  afterAll(() => page.close());

  async function form() {
    await reset(page);
    await page.evaluate(() => {
      const field = Object.assign(new ui.Leaf(), {
        focusable: true,
        caretRect: () => ui.Rect.fromEdges(30, 31, 40, 55),
        textInput: ({ kind, text }) => window.log.push(`${kind} ${text}`),
        key: (cd) =>
          cd.wentDown && cd.whatChanged === "Backspace" && window.log.push("Backspace") > 0,
        copy: () => "<b>copied</b>",
        describe: () => ({ role: "textbox", name: "Name", value: "Ada" }),
      });
      const button = new ui.ButtonVBT("<OK>", () => window.log.push("pressed"));
      window.shown = ui.mount(
        new ui.HVSplit("Ver", [field, new ui.TextVBT("Some words"), button]),
        window.stage,
        { label: "Form" },
      );
    });
  }

  test("Tab goes in, through and out, in both directions", async () => {
    await form();
    await page.focus("button");
    const visited: unknown[] = [];
    for (const key of ["Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab"]) {
      await page.keyboard.press(key);
      await frame(page);
      visited.push(
        await page.evaluate(
          () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent,
        ),
      );
    }
    expect(visited).toEqual(["Name", "<OK>", "after", "<OK>", "Name", "before"]);
  });

  test("the mirror has roles, names and values, and can press a button", async () => {
    await form();
    await page.getByRole("button", { name: "<OK>" }).dispatchEvent("click");
    expect(await log(page)).toEqual(["pressed"]);
    const devtools = await page.context().newCDPSession(page);
    const { nodes } = await devtools.send("Accessibility.getFullAXTree");
    const heard = nodes.map(({ role, name, value }) =>
      [role?.value, name?.value, value?.value].filter(Boolean).join(" "),
    );
    expect(heard).toEqual(
      expect.arrayContaining([
        "group Form",
        "textbox Name Ada",
        "StaticText Some words",
        "button <OK>",
      ]),
    );
  });

  test("typing, an input method and the clipboard reach the focus", async () => {
    await form();
    await page.mouse.click(50, 20);
    expect(await page.locator("textarea").boundingBox()).toMatchObject({
      x: 30,
      y: 40,
      height: 15,
    });
    await page.keyboard.type("aé");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Enter");
    expect(await log(page)).toEqual(["Typed a", "Typed é", "Backspace"]);

    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Input.imeSetComposition", {
      text: "にほ",
      selectionStart: 2,
      selectionEnd: 2,
    });
    await devtools.send("Input.insertText", { text: "日本" });
    expect((await log(page)).filter((entry) => entry !== "Composing 日本")).toEqual([
      "Composing にほ",
      "Composing ",
      "Typed 日本",
    ]);

    await page.keyboard.press("Control+x");
    await page.keyboard.press("Control+v");
    expect(await log(page)).toEqual(["Cut ", "Pasted <b>copied</b>"]);
  });

  test("a finger taps, and scrolls what the wheel would", async () => {
    await reset(page);
    await page.evaluate(() => {
      const list = new ui.Filter(new ui.ButtonVBT("Row", () => window.log.push("pressed")));
      list.wheel = ({ delta }) => window.log.push(delta.v) > 0;
      window.shown = ui.mount(list, window.stage);
    });
    await page.touchscreen.tap(100, 100);
    const devtools = await page.context().newCDPSession(page);
    for (const [type, y] of [
      ["touchStart", 200],
      ["touchMove", 150],
      ["touchMove", 130],
      ["touchEnd"],
    ] as const) {
      await devtools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: y ? [{ x: 100, y }] : [],
      });
      await frame(page);
    }
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 33);
    await frame(page);
    expect(await log(page)).toEqual(["pressed", 50, 20, 33]);
  });

  test("it follows its element's size and the colour scheme, and paints once per frame", async () => {
    await reset(page);
    await page.evaluate(() => {
      window.leaf = Object.assign(new ui.Leaf(), {
        repaint: () => window.log.push(window.leaf.domain.east),
      });
      window.shown = ui.mount(window.leaf, window.stage);
    });
    await frame(page);
    await log(page);
    await page.evaluate(() => [1, 2, 3].forEach(() => window.leaf.mark()));
    await frame(page);
    await page.evaluate(() => (window.stage.style.width = "250px"));
    await frame(page);
    expect(await log(page)).toEqual([400, 250]);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(() => colorAt(page, 5, 5), { timeout: 30_000 }).toBe("#1b1e24");
    await page.emulateMedia({ colorScheme: "light" });
  });

  test("it follows a change of pixel ratio", async () => {
    await form();
    const devtools = await page.context().newCDPSession(page);
    const metrics = { width: 600, height: 500, mobile: false };
    await devtools.send("Emulation.setDeviceMetricsOverride", {
      ...metrics,
      width: 601,
      deviceScaleFactor: 1.5,
    });
    await expect
      .poll(() => page.evaluate(() => window.shown.screen.dom.east), { timeout: 30_000 })
      .toBe(600);
    await devtools.send("Emulation.setDeviceMetricsOverride", { ...metrics, deviceScaleFactor: 1 });
    await frame(page);
  });

  test("an idle screen waits for nothing, and a closed one leaves nothing behind", async () => {
    await reset(page);
    const pending = await page.evaluate(async () => {
      const clock = new ui.ManualClock();
      const button = new ui.ButtonVBT("OK", () => window.log.push("pressed"));
      const shown = ui.mount(button, window.stage, { clock });
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      await clock.advance(1000);
      const idle = clock.pending;
      button.acquire();
      button.mark();
      shown.close();
      shown.close();
      return [idle, clock.pending, window.stage.childNodes.length, button.parent === undefined];
    });
    expect(pending).toEqual([0, 0, 0, true]);
  });
});
