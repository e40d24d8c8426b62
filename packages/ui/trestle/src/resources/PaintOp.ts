// A paint op says what painting does to a pixel. These values suit any screen: the screen type
// turns roles into colours when they are used.
import { packColor, parseColor, type RGBA } from "./Color.ts";
import type { Role } from "./Theme.ts";

/** A fixed colour, or a role of the screen's theme. */
export type Shade = RGBA | Role;

/** Paints a shade, exchanges two shades, or (`undefined`) leaves the pixel alone. */
export type Tint = Shade | readonly [Shade, Shade] | undefined;

/**
 * One tint for where a bitmap, texture or text is 0, and one for where it is 1. Painting without a
 * source uses `one`. A source with colours of its own is copied, whatever the op.
 */
export interface T {
  /** For the background. */
  readonly zero: Tint;
  /** For the foreground. */
  readonly one: Tint;
}

function tint(both: Tint): T {
  return { zero: both, one: both };
}

/** Paints the theme's background. */
export const bg: T = tint("bg");
/** Paints the theme's foreground. */
export const fg: T = tint("fg");
/** Paints nothing. */
export const transparent: T = tint(undefined);
/** Exchanges background and foreground. Painting it twice restores every pixel. */
export const swap: T = tint(["bg", "fg"]);
/** Foreground on background. */
export const bgFg: T = pair(bg, fg);
/** Background on foreground. */
export const fgBg: T = pair(fg, bg);
/** Foreground on whatever is there. */
export const transparentFg: T = pair(transparent, fg);
/** Background on whatever is there. */
export const transparentBg: T = pair(transparent, bg);
/** Swaps where the source is 1. */
export const transparentSwap: T = pair(transparent, swap);
/** Copies a coloured source; a bitmap comes out as with `bgFg`. */
export const copy: T = bgFg;

/** Paints the colour with these intensities, each from 0 to 1. */
export function fromRGB(r: number, g: number, b: number, alpha = 1): T {
  return tint(packColor({ r, g, b }, alpha));
}

/** Paints the colour `#rgb`, `#rrggbb` or `#rrggbbaa`. */
export function fromHex(hex: string): T {
  return tint(parseColor(hex));
}

/** Paints the colour that the screen's theme gives to `role`. */
export function themed(role: Role): T {
  return tint(role);
}

/** Acts as `op0` where the source is 0, and as `op1` where it is 1. */
export function pair(op0: T, op1: T): T {
  return { zero: op0.one, one: op1.one };
}

/** Exchanges the colours that `op0` and `op1` paint. Painting it twice restores every pixel. */
export function swapPair(op0: T, op1: T): T {
  const [p, q] = [op0.one, op1.one];
  if (p === undefined || q === undefined || typeof p === "object" || typeof q === "object") {
    throw new TypeError("swapPair needs two ops that paint a colour.");
  }
  return tint([p, q]);
}

/** The four ops that text and its background need. */
export interface ColorQuad {
  /** The background alone. */
  readonly bg: T;
  /** The foreground alone. */
  readonly fg: T;
  /** The foreground on the background. */
  readonly bgFg: T;
  /** The foreground on whatever is there. */
  readonly transparentFg: T;
}

/** The quad for `front` on `back`. */
export function makeColorQuad(back: T, front: T): ColorQuad {
  return { bg: back, fg: front, bgFg: pair(back, front), transparentFg: pair(transparent, front) };
}
