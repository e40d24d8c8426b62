// Results of arithmetic pass through `+ 0` wherever they could be -0, which is no lattice point.

/** The quotient, rounded down. */
export function div(x: number, y: number): number {
  if (y === 0) throw new RangeError("Division by zero");
  return Math.floor(x / y) + 0;
}

/** The remainder of `div`, which has the sign of `y`. */
export function mod(x: number, y: number): number {
  return x - y * div(x, y);
}

/** -1, 0 or 1 as `x` is below, at or above `y`. */
export function order(x: number, y: number): -1 | 0 | 1 {
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Folds `value` into the unsigned 32-bit hash `seed`. */
export function mix(seed: number, value: number): number {
  const product = Math.imul(seed ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) >>> 0;
}
