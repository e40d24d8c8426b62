// An image or texture that suits any screen: it keeps its physical size as the resolution changes.
import { Rect } from "@m3ts/geometry";
import { RawPixmap } from "./RawPixmap.ts";

/** Pixels, and how large they are meant to be. */
export interface T {
  /** The pixels. */
  readonly raw: RawPixmap;
  /** Pixels per inch, or `undefined` for one of its pixels to each of the screen's. */
  readonly dpi: number | undefined;
}

/** All ones. */
export const solid: T = fromBitmap(RawPixmap.fromRows(["#"]));

/** All zeros. */
export const empty: T = fromBitmap(RawPixmap.fromRows(["."]));

/** A checkerboard as fine as the screen can show. */
export const gray: T = { raw: RawPixmap.fromRows(["#.", ".#"]), dpi: undefined };

/** The pixmap of `raw`, at any depth, drawn for a screen of `dpi`. */
export function fromBitmap(raw: RawPixmap, dpi = 96): T {
  if (!(dpi > 0 && dpi < Infinity)) throw new RangeError(`A pixmap cannot have ${dpi} dpi.`);
  return { raw, dpi };
}

/** The pixmap that shares the red, green, blue and alpha bytes of `image`, such as an `ImageData`. */
export function fromRGBA(
  image: { width: number; height: number; data: Uint8Array | Uint8ClampedArray },
  dpi = 96,
): T {
  return fromBitmap(new RawPixmap(32, Rect.fromSize(image.width, image.height), image.data), dpi);
}
