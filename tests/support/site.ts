import type { Browser, BrowserContextOptions, Page } from "playwright-core";

/** A new visitor's page. What it throws, or logs as an error, is added to `errors`. */
export async function visit(
  browser: Browser,
  errors: string[],
  options: BrowserContextOptions = {},
): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.on("weberror", (event) => errors.push(String(event.error())));
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return context.newPage();
}
