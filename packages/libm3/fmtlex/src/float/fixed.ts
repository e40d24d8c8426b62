// A short cut for the usual `Fix`: the whole part and the fraction as two integers, found with a
// few multiplications. The result is always that of rounding the shortest decimal.

import type { Format, Kind } from "./format.ts";

/** From 1 to 10¹⁵. */
export const powersOfTen: readonly number[] = /* @__PURE__ */ Array.from({ length: 16 }, (_, n) =>
  Number(`1e${n}`),
);

/** `|x|` in the precision of `kind`. */
export function magnitudeOf(x: number, kind: Kind): number {
  if (typeof x !== "number") throw new TypeError(`expected a number, not a ${typeof x}`);
  return Math.abs(kind.precision === "Single" ? Math.fround(x) : x);
}

/**
 * The fraction of `magnitude` in units of the last place: up to `10 ** prec`, which carries. It is
 * -1 if the format or the magnitude calls for the general method.
 */
export function fractionUnits(magnitude: number, format: Format, kind: Kind): number {
  const { style, prec, literal, rounding } = format;
  if (style !== "Fix" || literal || prec >= powersOfTen.length) return -1;
  if (rounding !== "NearestElseEven" && rounding !== "NearestElseAwayFromZero") return -1;
  const scale = powersOfTen[prec]!;
  const whole = Math.floor(magnitude);
  const fraction = magnitude - whole;

  // With few units, the shortest decimal is too close to lie on the other side of a half.
  if (!(magnitude * scale < kind.exactUnits)) {
    if (kind.precision === "Single" || !(magnitude >= 2 ** 26 && magnitude < 2 ** 53)) return -1;
    const units = shortFraction(magnitude, fraction, prec);
    if (units >= 0) return units;
  }

  // Multiplying can round onto a half, but never across one.
  const scaled = fraction * scale;
  const units = Math.floor(scaled);
  const excess = scaled - units - 0.5 || productError(fraction, scale, scaled);
  if (excess !== 0) return excess > 0 ? units + 1 : units;
  return units + (rounding === "NearestElseEven" ? (prec === 0 ? whole : units) % 2 : 1);
}

/**
 * The fraction of the shortest decimal for a double, if it has at most `prec` places; otherwise -1.
 * The double is so large that its fraction has few bits, and all this arithmetic is exact.
 */
function shortFraction(magnitude: number, fraction: number, prec: number): number {
  if (fraction === 0) return 0;
  const halfGap = (magnitude + magnitude * 2 ** -53 - magnitude) / 2;
  for (let places = 1; places <= prec; places++) {
    const scaled = fraction * powersOfTen[places]!;
    const nearest = scaled + 2 ** 52 - 2 ** 52; // The addition rounds, and a tie goes to even.
    if (Math.abs(nearest - scaled) < halfGap * powersOfTen[places]!) {
      return nearest * powersOfTen[prec - places]!;
    }
  }
  return -1;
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
