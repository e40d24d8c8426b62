import type { Float } from "@m3ts/m3core";
import type { Format, Kind, Rounding } from "./format.ts";

/** The magnitude `d.ddd × 10 ** exp`. Its last digit is not a zero, so zero itself has none. */
export interface Digits {
  readonly digits: string;
  readonly exp: number;
}

/**
 * `number` rounded to its first `count` digits. A count of zero or less rounds at a place to the
 * left of them all.
 */
export function round(number: Float.DecimalApprox, count: number, rounding: Rounding): Digits {
  const { digits, exp } = number;
  if (count >= digits.length) return number;
  const up = roundsUp(number, count, rounding);
  if (count <= 0) return up ? { digits: "1", exp: exp + 1 - count } : { digits: "", exp: 0 };

  // Nines that carry become trailing zeros, and those are dropped.
  let last = count - 1;
  while (digits[last] === (up ? "9" : "0")) last--;
  if (last < 0) return { digits: "1", exp: exp + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + Number(up)), exp };
}

/** Whether dropping all digits but `count`, which loses something, must raise the magnitude. */
function roundsUp(number: Float.DecimalApprox, count: number, rounding: Rounding): boolean {
  if (rounding === "TowardZero") return false;
  if (rounding === "TowardPlusInfinity") return number.sign === 0;
  if (rounding === "TowardMinusInfinity") return number.sign === 1;
  if (count < 0) return false;
  const dropped = number.digits.slice(count);
  if (dropped !== "5") return dropped > "5";
  // The decimal is halfway, but the binary number that it stands for need not be.
  const side = number.errorSign;
  if (side !== 0) return side > 0;
  return rounding === "NearestElseAwayFromZero" || Number(number.digits[count - 1]) % 2 === 1;
}

/** Those that are doubles exactly. */
const powersOfTen = /* @__PURE__ */ Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/**
 * A short cut for the usual `Fix`: `|x|` as a whole number of units in the last place, or -1 if
 * the format or the size of `x` calls for the general method. It agrees with `round`, because with
 * so few units the shortest decimal is too close to `x` to be on the other side of a half.
 */
export function fixedUnits(
  x: number,
  { style, prec, literal, rounding }: Format,
  kind: Kind,
): number {
  if (typeof x !== "number" || style !== "Fix" || literal || prec >= powersOfTen.length) return -1;
  if (rounding !== "NearestElseEven" && rounding !== "NearestElseAwayFromZero") return -1;
  const magnitude = Math.abs(kind.precision === "Single" ? Math.fround(x) : x);
  const scale = powersOfTen[prec]!;
  const scaled = magnitude * scale;
  if (!(scaled < kind.exactUnits)) return -1;

  // Multiplying can round onto a half, but never across one.
  const units = Math.floor(scaled);
  const excess = scaled - units - 0.5 || productError(magnitude, scale, scaled);
  if (excess !== 0) return excess > 0 ? units + 1 : units;
  return rounding === "NearestElseEven" ? units + (units % 2) : units + 1;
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
