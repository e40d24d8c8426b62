// The gallery's browser in Chromium, reading pages from a server of this test's.
import { EventEmitter, once } from "node:events";
import type { Browser, Locator } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { bundleForBrowser, launchChromium } from "./support/chromium.ts";
import { origin } from "./support/loopback.ts";
import { Block, show } from "./support/ui.ts";

let browser: Browser;
let script: string;

beforeAll(async () => {
  script = await bundleForBrowser(
    `import { mount } from "@m3ts/screens";
    import demo from "../site/src/gallery/pages/browser.ts";
    mount(await demo(), document.querySelector("#stage"));`,
    import.meta.dirname,
  );
  browser = await launchChromium();
}, 180_000);

afterAll(() => browser?.close());

test("the user follows links, goes back, sends a form and stops a slow page", async () => {
  const events = new EventEmitter();
  const files = {
    "/gallery/":
      '<div id=stage style="width:600px;height:400px"></div><script type=module src=a.js></script>',
    "/gallery/a.js": script,
    "/docs/index.html": `<h1>Contents</h1><script>document.title = "ran"</script>
      <p><a href=two.html#end>Second</a> <a href=slow>Slow</a><form action=found><input name=q aria-label=Query></form>`,
    "/docs/two.html": `${"<p>filler".repeat(60)}<h2 id=end>End</h2><img src=i.png alt=Orange>`,
    "/docs/i.png": show(new Block("#ff8800")).toPNG(),
    "/docs/found?q=%C3%A9+b": "<h1>Found</h1>",
  };
  const { url } = await origin(({ url: path = "" }, response) => {
    if (path === "/docs/slow") return events.emit("slow", response);
    response.setHeader("Content-Type", path.endsWith(".js") ? "text/javascript" : "text/html");
    return response.end(files[path] ?? "");
  });
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(() => page.close());

  // The mirror for screen readers says where things are; the clicks go to the canvas.
  const find = (role, name) => page.getByRole(role, { name, exact: true });
  const middle = async (locator: Locator) => {
    const { x, y, width, height } = (await locator.boundingBox())!;
    return [x + width / 2, y + height / 2] as const;
  };
  const click = async (role, name) => page.mouse.click(...(await middle(find(role, name))));
  const pixel = async (locator: Locator) =>
    page.evaluate(
      ([x, y]) => {
        const canvas = document.querySelector("canvas")!;
        const { left, top } = canvas.getBoundingClientRect();
        return [...canvas.getContext("2d")!.getImageData(x - left, y - top, 1, 1).data];
      },
      await middle(locator),
    );
  const patiently = { timeout: 60_000 };

  await page.goto(`${url}gallery/`);
  await click("link", "Second");
  await expect.poll(() => pixel(find("img", "Orange")), patiently).toEqual([255, 136, 0, 255]);
  expect(await find("textbox", "Address").textContent()).toContain(`${url}docs/two.html#end`);

  await click("button", "Back");
  const asked = once(events, "slow");
  await click("link", "Slow");
  const dropped = once((await asked)[0], "close");
  await click("button", "Stop");
  await dropped;

  await click("textbox", "Query");
  await page.keyboard.insertText("é b");
  await page.keyboard.press("Enter");
  await find("heading", "Found").waitFor({ state: "attached" });
  expect([errors, await page.title()]).toEqual([[], ""]);
}, 180_000);
