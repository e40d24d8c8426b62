export { type BrowserOptions, BrowserScreen, mount } from "./browser/BrowserScreen.ts";
