import * as Integer from "./Integer.ts";

/**
 * Sixty-four bits, read as an unsigned number. A word is held as the signed integer with the same
 * bits, so the word of all ones is -1. Arguments may also be given unsigned.
 */
export type T = Integer.T;

/** The bits in a word. */
export const size = 64;

const half = 0x100000000;

/** The number in [0, 2⁶⁴) that `x` stands for. */
export function toUnsigned(x: T): bigint {
  return BigInt.asUintN(64, BigInt(x));
}

/** Bits 0 to 31 of `x`, as a signed 32-bit number. */
export function low(x: T): number {
  return typeof x === "number" ? x | 0 : Number(BigInt.asIntN(32, x));
}

/** Bits 32 to 63 of `x`, as a signed 32-bit number. */
export function high(x: T): number {
  return typeof x === "number" ? Math.floor(x / half) | 0 : low(x >> 32n);
}

/** The word with these two halves. */
export function fromHalves(high: number, low: number): T {
  const near = (high | 0) * half + (low >>> 0);
  return Number.isSafeInteger(near) ? near : (BigInt(high | 0) << 32n) + BigInt(low >>> 0);
}

/** `x + y` modulo 2⁶⁴. */
export function plus(x: T, y: T): T {
  return Integer.add(x, y);
}

/** `x - y` modulo 2⁶⁴. */
export function minus(x: T, y: T): T {
  return Integer.subtract(x, y);
}

/** `x * y` modulo 2⁶⁴. */
export function times(x: T, y: T): T {
  return Integer.multiply(x, y);
}

/**
 * The unsigned quotient.
 * @throws RangeError if `y` is zero.
 */
export function divide(x: T, y: T): T {
  return x >= 0 && y >= 0 ? Integer.div(x, y) : Integer.from(toUnsigned(x) / toUnsigned(y));
}

/**
 * The unsigned remainder.
 * @throws RangeError if `y` is zero.
 */
export function mod(x: T, y: T): T {
  return x >= 0 && y >= 0 ? Integer.mod(x, y) : Integer.from(toUnsigned(x) % toUnsigned(y));
}

/** Unsigned `x < y`. */
export function lt(x: T, y: T): boolean {
  return x < 0 === y < 0 ? x < y : toUnsigned(x) < toUnsigned(y);
}

/** Unsigned `x <= y`. */
export function le(x: T, y: T): boolean {
  return !lt(y, x);
}

/** Unsigned `x > y`. */
export function gt(x: T, y: T): boolean {
  return lt(y, x);
}

/** Unsigned `x >= y`. */
export function ge(x: T, y: T): boolean {
  return !lt(x, y);
}

function isInt32(x: T): x is number {
  return typeof x === "number" && (x | 0) === x;
}

/** The bits set in both. */
export function and(x: T, y: T): T {
  return isInt32(x) && isInt32(y) ? x & y : fromHalves(high(x) & high(y), low(x) & low(y));
}

/** The bits set in either. */
export function or(x: T, y: T): T {
  return isInt32(x) && isInt32(y) ? x | y : fromHalves(high(x) | high(y), low(x) | low(y));
}

/** The bits set in exactly one. */
export function xor(x: T, y: T): T {
  return isInt32(x) && isInt32(y) ? x ^ y : fromHalves(high(x) ^ high(y), low(x) ^ low(y));
}

/** The bits clear in `x`. */
export function not(x: T): T {
  return Integer.subtract(-1, x);
}

/** `x` moved `n` bits to the left, or `-n` to the right. Zeros are shifted in. */
export function shift(x: T, n: Integer.T): T {
  if (n >= size || n <= -size) return 0;
  const count = Math.abs(Number(n));
  const hi = high(x);
  const lo = low(x);
  if (count === 0) return fromHalves(hi, lo);
  if (count >= 32) return n > 0 ? fromHalves(lo << count, 0) : fromHalves(0, hi >>> count);
  return n > 0
    ? fromHalves((hi << count) | (lo >>> -count), lo << count)
    : fromHalves(hi >>> count, (lo >>> count) | (hi << -count));
}

/** `shift(x, n)`, for `n` in [0, 63]. */
export function leftShift(x: T, n: number): T {
  return shift(x, distance(n));
}

/** `shift(x, -n)`, for `n` in [0, 63]. */
export function rightShift(x: T, n: number): T {
  return shift(x, -distance(n));
}

/** `x` turned `n` bits to the left, or `-n` to the right. */
export function rotate(x: T, n: Integer.T): T {
  const count = low(n) & (size - 1);
  return or(shift(x, count), shift(x, count - size));
}

/** `rotate(x, n)`, for `n` in [0, 63]. */
export function leftRotate(x: T, n: number): T {
  return rotate(x, distance(n));
}

/** `rotate(x, -n)`, for `n` in [0, 63]. */
export function rightRotate(x: T, n: number): T {
  return rotate(x, -distance(n));
}

/**
 * The `n` bits of `x` from bit `i` up, moved to the low end.
 * @throws RangeError unless they lie within the word.
 */
export function extract(x: T, i: number, n: number): T {
  return shift(and(x, field(i, n)), -i);
}

/**
 * `x`, with its `n` bits from bit `i` up replaced by the low bits of `y`.
 * @throws RangeError unless they lie within the word.
 */
export function insert(x: T, y: T, i: number, n: number): T {
  return xor(x, and(xor(x, shift(y, i)), field(i, n)));
}

function distance(n: number): number {
  if (n !== (n & (size - 1))) throw new RangeError(`A word cannot be moved by ${n} bits`);
  return n;
}

function field(i: number, n: number): T {
  if (i !== i >>> 0 || n !== n >>> 0 || i + n > size) {
    throw new RangeError(`A word has no field of ${n} bits at bit ${i}`);
  }
  return shift(minus(shift(1, n), 1), i);
}
