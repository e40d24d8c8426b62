// Short cuts for `Fix`, which find the digits as integers with a few multiplications. Their result
// is always that of rounding the shortest decimal.

import type { Format, Kind } from "./format.ts";

/** From 1 to 10¹⁰, the powers that are exact in either precision. */
export const powersOfTen: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

/** `|x|` in the precision of `kind`. */
export function magnitudeOf(x: number, kind: Kind): number {
  if (typeof x !== "number") throw new TypeError(`expected a number, not a ${typeof x}`);
  return Math.abs(kind.precision === "Single" ? Math.fround(x) : x);
}

/** Whether `format` is one that these short cuts serve. */
export function isPlainFix({ style, prec, literal }: Format): boolean {
  return style === "Fix" && !literal && prec < powersOfTen.length;
}

/**
 * The fraction of `x` in units of the last place: up to `10 ** prec`, which carries. It is -1 if
 * `x` calls for another method.
 */
export function fractionUnits(x: number, { prec, rounding }: Format, kind: Kind): number {
  const magnitude = magnitudeOf(x, kind);
  const scale = powersOfTen[prec]!;
  const whole = Math.floor(magnitude);
  const fraction = magnitude - whole;

  // With few units, the shortest decimal is too close to lie on the other side of a half.
  const few = magnitude * scale < kind.exactUnits;
  if (!few) {
    const units = shortFraction(magnitude, fraction, prec, kind);
    if (units !== tooLong) return units;
  }

  // Multiplying can round onto a whole or a half, but never across one.
  const scaled = fraction * scale;
  let units = Math.floor(scaled);
  if (rounding === "NearestElseEven" || rounding === "NearestElseAwayFromZero") {
    const excess = scaled - units - 0.5 || productError(fraction, scale, scaled);
    if (excess !== 0) return excess > 0 ? units + 1 : units;
    return units + (rounding === "NearestElseEven" ? (prec === 0 ? whole : units) % 2 : 1);
  }

  // A decimal that fits and reads back is not rounded at all.
  const nearest = Math.round(scaled);
  if (few && magnitudeOf((whole * scale + nearest) / scale, kind) === magnitude) return nearest;
  if (scaled === units && productError(fraction, scale, scaled) < 0) units--;
  return rounding === (x < 0 ? "TowardMinusInfinity" : "TowardPlusInfinity") ? units + 1 : units;
}

const tooLong = -2;

/**
 * The fraction of the shortest decimal, unless that has more than `prec` places. It serves numbers
 * whose fraction has so few bits that all this arithmetic is exact, and gives -1 for the others.
 */
function shortFraction(magnitude: number, fraction: number, prec: number, kind: Kind): number {
  const single = kind.precision === "Single";
  const served = single
    ? magnitude >= 1 && magnitude < 2 ** 24
    : magnitude >= 2 ** 26 && magnitude < 2 ** 53;
  if (!served) return -1;
  if (fraction === 0) return 0;
  const halfGap = gapAt(magnitude) * (single ? 2 ** 28 : 0.5);
  for (let places = 1; places <= prec; places++) {
    const scaled = fraction * powersOfTen[places]!;
    const nearest = scaled + 2 ** 52 - 2 ** 52; // The addition rounds, and a tie goes to even.
    if (Math.abs(nearest - scaled) < halfGap * powersOfTen[places]!) {
      return nearest * powersOfTen[prec - places]!;
    }
  }
  return tooLong;
}

/** The whole number `high * 1e8 + low`. */
export interface LongWhole {
  readonly high: number;
  readonly low: number;
}

/** The shortest decimal for a double from 2⁵³ to 10²¹, if it is not a power of two. */
export function longWhole(magnitude: number): LongWhole | undefined {
  const gap = gapAt(magnitude);
  if (!(magnitude > 2 ** 53 && magnitude < 1e21) || gap === 0) return undefined;
  const high = Math.floor(magnitude / 1e8);
  const exact = magnitude - high * 1e8 - productError(high, 1e8, high * 1e8);

  // With `step <= gap < 10 * step`, the nearest multiple of `step` always reads back, and at most
  // one multiple of `10 * step` does. 1233 / 4096 is log 2.
  const step = powersOfTen[((31 - Math.clz32(gap)) * 1233) >> 12]!;
  const fine = Math.floor(exact / step + 0.5) * step;
  const coarse = Math.floor(exact / (10 * step) + 0.5) * 10 * step;
  const excess = Math.abs(coarse - exact) - gap / 2;
  // A decimal halfway to a neighbour reads back if the significand is even.
  const readsBack = excess === 0 ? Number.isInteger(magnitude / gap / 2) : excess < 0;
  const low = fine + Number(readsBack) * (coarse - fine);

  if (low >= 0 && low < 1e8) return { high, low };
  return low < 0 ? { high: high - 1, low: low + 1e8 } : { high: high + 1, low: low - 1e8 };
}

/** The distance between doubles at `magnitude`; 0 at a power of two, where it changes. */
function gapAt(magnitude: number): number {
  return magnitude + magnitude * 2 ** -53 - magnitude;
}

/** `a * b - product` exactly, where `product` is `a * b` as rounded: Dekker's two-product. */
function productError(a: number, b: number, product: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highHalf(x: number): number {
  const spread = 0x8000001 * x;
  return spread - (spread - x);
}
