import { createCanvas } from "@napi-rs/canvas";
import { Web } from "@m3ts/web";
import { WebVBT } from "@m3ts/webvbt";
import { show } from "../../../../tests/support/ui.ts";

/** Records what it is told. It never uses the environment's proxy. */
export class Spy extends WebVBT {
  counts: number[] = [];
  links: string[] = [];

  constructor(options = {}) {
    super({ server: new Web({ proxyURL: "" }), ...options });
  }

  override ready(remImages) {
    this.counts.push(remImages);
  }

  override hotlink(link) {
    this.links.push(link);
  }
}

/** An empty `WebVBT` on a screen. */
export function browser({ width = 400, height = 300, pixelRatio = 1, ...options } = {}) {
  const web = new Spy(options);
  return { web, screen: show(web, { width, height, pixelRatio }) };
}

/** A `WebVBT` that shows `html`. */
export async function open(html, options = {}) {
  const { web, screen } = browser(options);
  await web.fromText(html, options);
  screen.flush();
  return { web, screen };
}

/** The text of each paragraph on `screen`. */
export function texts(screen) {
  return screen.findAll("text").map(({ name }) => name);
}

/** An image file of one colour. */
export function picture(color, width = 20, height = 10, format = "png") {
  const canvas = createCanvas(width, height);
  Object.assign(canvas.getContext("2d"), { fillStyle: color }).fillRect(0, 0, width, height);
  return canvas.encodeSync(format as "png");
}

/** `bytes` as a URL. */
export function dataURL(bytes, type = "image/png") {
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}

/** Paragraphs that take up room. */
export const filler = "<p>filler</p>".repeat(40);
