import type { Float } from "@m3ts/m3core";
import type { Rounding } from "./format.ts";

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
