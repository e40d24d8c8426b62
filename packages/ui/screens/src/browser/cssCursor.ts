import type { ScrnCursor } from "@m3ts/trestle";
import { canvasOf, type ContextFactory } from "../canvas/context.ts";

/** The value of the CSS `cursor` property that shows `shape`. An image's pixels are CSS pixels. */
export function cssCursor(shape: ScrnCursor.Shape, create: ContextFactory): string {
  if (typeof shape === "string") return shape;
  const { image, hotspot } = shape;
  return `url("${canvasOf(image, create).toDataURL()}") ${hotspot.h} ${hotspot.v}, default`;
}
