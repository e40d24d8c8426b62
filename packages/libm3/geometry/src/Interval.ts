import { div, mix, mod as floorMod, order } from "./arithmetic.ts";

/**
 * The integers from `lo` up to, but without, `hi`.
 * An interval with no members is always `empty`, so make intervals with the functions here.
 */
export interface T {
  /** The least member. */
  readonly lo: number;
  /** One more than the greatest member. */
  readonly hi: number;
}

/** One end of an interval. */
export type Bound = "Lo" | "Hi";

/** The interval with no members. */
export const empty: T = { lo: 0, hi: 0 };

/** The largest interval whose bounds fit 32 bits. */
export const full: T = { lo: -0x80000000, hi: 0x7fffffff };

/** The integers `n` with `lo <= n < hi`. */
export function fromBounds(lo: number, hi: number): T {
  return lo < hi ? { lo, hi } : empty;
}

/** The interval between two bounds given in either order. */
export function fromAbsBounds(n: number, m: number): T {
  return fromBounds(Math.min(n, m), Math.max(n, m));
}

/** The `size` integers that start at `lo`. */
export function fromBound(lo: number, size: number): T {
  return fromBounds(lo, lo + size);
}

/** The `size` integers that start at 0. */
export function fromSize(size: number): T {
  return fromBounds(0, size);
}

/** `a` moved so that its `middle` is `n`. */
export function center(a: T, n: number): T {
  return move(a, n - middle(a));
}

/** The number of members. */
export function size(a: T): number {
  return a.hi - a.lo;
}

/** The mean of the bounds, rounded down. */
export function middle(a: T): number {
  return div(a.lo + a.hi, 2);
}

/** The bound nearer to `n`; `"Lo"` on a tie. */
export function pickBound(a: T, n: number): Bound {
  return n - a.lo <= a.hi - n ? "Lo" : "Hi";
}

/** The member nearest to `n`. Throws a `RangeError` if there is none. */
export function project(a: T, n: number): number {
  if (isEmpty(a)) throw new RangeError("Cannot project onto an empty set");
  return Math.min(Math.max(n, a.lo), a.hi - 1);
}

/** Every member plus `n`. */
export function move(a: T, n: number): T {
  return change(a, n, n);
}

/** `a` with both bounds moved inwards by `n`, or outwards if `n` is negative. */
export function inset(a: T, n: number): T {
  return change(a, n, -n);
}

/** `a` with `dlo` and `dhi` added to its bounds. An empty interval stays empty. */
export function change(a: T, dlo: number, dhi: number): T {
  return isEmpty(a) ? empty : fromBounds(a.lo + dlo, a.hi + dhi);
}

/** `a` with `dn` added to one bound. An empty interval stays empty. */
export function moveBound(bound: Bound, a: T, dn: number): T {
  return bound === "Lo" ? change(a, dn, 0) : change(a, 0, dn);
}

/** The smallest interval that holds both. */
export function join(a: T, b: T): T {
  if (isEmpty(a)) return b;
  if (isEmpty(b)) return a;
  return { lo: Math.min(a.lo, b.lo), hi: Math.max(a.hi, b.hi) };
}

/** The members of both. */
export function meet(a: T, b: T): T {
  return fromBounds(Math.max(a.lo, b.lo), Math.min(a.hi, b.hi));
}

/** The members below `n`, and the rest. */
export function chop(a: T, n: number): [below: T, rest: T] {
  return [fromBounds(a.lo, Math.min(a.hi, n)), fromBounds(Math.max(a.lo, n), a.hi)];
}

/**
 * `a` in three pieces, with `meet(a, by)` in the middle. A piece that moves in the direction of
 * `dn` never touches a later one.
 */
export function factor(a: T, by: T, dn: number): [T, T, T] {
  const [below] = chop(a, by.lo);
  const [, above] = chop(a, by.hi);
  return dn > 0 ? [above, meet(a, by), below] : [below, meet(a, by), above];
}

/** The member that differs from `n` by a multiple of the size. Throws a `RangeError` if empty. */
export function mod(n: number, a: T): number {
  if (isEmpty(a)) throw new RangeError("Cannot wrap into an empty set");
  return a.lo + floorMod(n - a.lo, size(a));
}

/** Whether the two have the same members. */
export function equal(a: T, b: T): boolean {
  return a.lo === b.lo && a.hi === b.hi;
}

/** Whether `a` has no members. */
export function isEmpty(a: T): boolean {
  return a.lo >= a.hi;
}

/** Whether `n` is in `a`. */
export function member(n: number, a: T): boolean {
  return a.lo <= n && n < a.hi;
}

/** Whether some integer is in both. */
export function overlap(a: T, b: T): boolean {
  return Math.max(a.lo, b.lo) < Math.min(a.hi, b.hi);
}

/** Whether every member of `a` is in `b`. */
export function subset(a: T, b: T): boolean {
  return isEmpty(a) || (b.lo <= a.lo && a.hi <= b.hi);
}

/** A total order: by `lo`, then by `hi`. */
export function compare(a: T, b: T): -1 | 0 | 1 {
  return order(a.lo, b.lo) || order(a.hi, b.hi);
}

/** An unsigned 32-bit number that equal intervals share. */
export function hash(a: T): number {
  return mix(mix(1, a.lo), a.hi);
}
