// A cursor shape that suits any screen. The screen type's cursor oracle resolves it when it is used.
import type { Point } from "@m3ts/geometry";
import type { RGB } from "./Color.ts";
import type { RawPixmap } from "./RawPixmap.ts";

/** A cursor as two bitmaps of the same bounds. A pixel that is 0 in both is transparent. */
export interface Raw {
  /** The high bit of each pixel's colour number. */
  readonly plane1: RawPixmap;
  /** The low bit. */
  readonly plane2: RawPixmap;
  /** The pixel that lies over the mouse position. */
  readonly hotspot: Point.T;
  /** Where only `plane2` is 1. */
  readonly color1: RGB;
  /** Where only `plane1` is 1. */
  readonly color2: RGB;
  /** Where both are. */
  readonly color3: RGB;
}

/** An image, or the first of `names` that the screen has. */
export type T = { readonly raw: Raw } | { readonly names: readonly string[] };

/** Leaves the choice to the VBT's ancestors. */
export const dontCare: T = fromName();

/** For text. */
export const textPointer: T = fromName("text");

/** For a busy program. */
export const notReady: T = fromName("wait");

/** The cursor that shows `raw`. */
export function fromRaw(raw: Raw): T {
  return { raw };
}

/** The first of `names` that the screen has: CSS names, the usual `XC_` names, and loaded ones. */
export function fromName(...names: string[]): T {
  return { names };
}
