// The arithmetic that compiled code does not do inline, and that Integer and Word do not offer.

import * as Integer from "../Integer.ts";

/** The next value of a FOR variable. It does not wrap around, so a loop to LAST(INTEGER) ends. */
export function advance(i: Integer.T, step: Integer.T): Integer.T {
  const next = Integer.add(i, step);
  return next < i === step < 0 ? next : BigInt(i) + BigInt(step);
}

/** The whole number `x` as an integer, or `undefined` if no integer is. */
export function fromFloat(x: number): Integer.T | undefined {
  return x >= -(2 ** 63) && x < 2 ** 63 ? Integer.from(x) : undefined;
}

/** The whole number nearest to `x`; of two, the one farther from zero. */
export function round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

/** The single-precision number nearest to `n`. */
export function toSingle(n: Integer.T): number {
  if (typeof n === "number") return Math.fround(n + 0);
  // Folding the low bits into a sticky one keeps the first rounding from spoiling the second.
  return Math.fround(Number((n & 0xfffn) === 0n ? n : (n & ~0xfffn) | 0x800n));
}
