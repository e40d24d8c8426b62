import { Fmt } from "@m3ts/fmtlex";
import { Overflow } from "./errors.ts";

/**
 * An unsigned 64-bit integer. Either type is accepted anywhere. Results are a `number` while that
 * is exact and a `bigint` beyond, so `===` and `<` compare them.
 */
export type T = number | bigint;

/** The greatest event number, 2⁶⁴ - 1. */
export const last: bigint = 0xffffffffffffffffn;

/**
 * `n` in the form that results have.
 * @throws RangeError if it is not an event number, or is a `number` too large to be exact.
 */
export function from(n: T): T {
  if (typeof n === "number" && n >= 0 && Number.isSafeInteger(n)) return n + 0;
  if (typeof n === "bigint" && n >= 0n && n <= last)
    return n <= Number.MAX_SAFE_INTEGER ? Number(n) : n;
  throw new RangeError(
    `an event number is a safe integer from 0, or a bigint below 2⁶⁴; not the ${typeof n} ${n}`,
  );
}

/** The number after `n`. Throws `Overflow` after `last`. */
export function inc(n: T): T {
  const value = from(n);
  if (typeof value === "number" && value < Number.MAX_SAFE_INTEGER) return value + 1;
  if (value === last) throw new Overflow();
  return BigInt(value) + 1n;
}

/** The number before `n`. Throws `Overflow` before 0. */
export function dec(n: T): T {
  const value = from(n);
  if (value === 0) throw new Overflow();
  return typeof value === "number" ? value - 1 : from(value - 1n);
}

/** -1, 0 or 1 as `a` comes before, with or after `b`. */
export function compare(a: T, b: T): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** `n` in a base from 2 to 16. */
export function fmt(n: T, base: number = 16): string {
  return Fmt.int(from(n), base);
}
