/**
 * A signed 64-bit integer: a `number` while it is a safe integer, a `bigint` beyond. Each value
 * has that one form, so `===` and `<` compare any two. Arithmetic wraps around.
 */
export type T = number | bigint;

/** The least integer, -2⁶³. */
export const first: bigint = -0x8000000000000000n;

/** The greatest integer, 2⁶³ - 1. */
export const last: bigint = 0x7fffffffffffffffn;

const safe = 0x1fffffffffffff;

/**
 * The integer congruent to `x` modulo 2⁶⁴, in its one form.
 * @throws RangeError if `x` is not a whole number.
 */
export function from(x: number | bigint): T {
  if (Number.isSafeInteger(x)) return (x as number) + 0;
  const wrapped = BigInt.asIntN(64, BigInt(x));
  return wrapped >= -0x1fffffffffffffn && wrapped <= 0x1fffffffffffffn ? Number(wrapped) : wrapped;
}

/** `x + y`. */
export function add(x: T, y: T): T {
  if (typeof x === "number" && typeof y === "number") {
    const sum = x + y;
    if (sum <= safe && sum >= -safe) return sum;
  }
  return from(BigInt(x) + BigInt(y));
}

/** `x - y`. */
export function subtract(x: T, y: T): T {
  if (typeof x === "number" && typeof y === "number") {
    const difference = x - y;
    if (difference <= safe && difference >= -safe) return difference;
  }
  return from(BigInt(x) - BigInt(y));
}

/** `x * y`. */
export function multiply(x: T, y: T): T {
  if (typeof x === "number" && typeof y === "number") {
    const product = x * y;
    if (product <= safe && product >= -safe) return product + 0;
  }
  return from(BigInt(x) * BigInt(y));
}

/**
 * The floor of `x / y`.
 * @throws RangeError if `y` is zero.
 */
export function div(x: T, y: T): T {
  if (typeof x === "number" && typeof y === "number" && y !== 0) return Math.floor(x / y) + 0;
  const a = BigInt(x);
  const b = BigInt(y);
  const quotient = a / b;
  return from(a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient);
}

/**
 * `x - y * div(x, y)`, which has the sign of `y`.
 * @throws RangeError if `y` is zero.
 */
export function mod(x: T, y: T): T {
  const rest =
    typeof x === "number" && typeof y === "number" && y !== 0
      ? (x % y) + 0
      : from(BigInt(x) % BigInt(y));
  return rest !== 0 && rest < 0 !== y < 0 ? add(rest, y) : rest;
}

/** `-x`. */
export function negate(x: T): T {
  return typeof x === "number" ? 0 - x : from(-x);
}

/** The magnitude of `x`; that of `first` wraps around to `first`. */
export function abs(x: T): T {
  return x < 0 ? negate(x) : x;
}
