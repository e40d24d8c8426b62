import type { RawPixmap, RGBA } from "@m3ts/trestle";

/** A 2D canvas context: the browser's, or Skia's imitation of it. */
export type Context = CanvasRenderingContext2D;

/** Makes the context of a new, transparent canvas that is on no screen. */
export type ContextFactory = (width: number, height: number) => Context;

/** `color` as CSS. */
export function cssColor(color: RGBA): string {
  return `#${color.toString(16).padStart(8, "0")}`;
}

/** A canvas that holds `raw`, whose depth is 32. */
export function canvasOf({ bounds, pixels }: RawPixmap, create: ContextFactory): HTMLCanvasElement {
  const [width, height] = [bounds.east - bounds.west, bounds.south - bounds.north];
  const context = create(width, height);
  const image = context.createImageData(width, height);
  image.data.set(pixels);
  context.putImageData(image, 0, 0);
  return context.canvas;
}
