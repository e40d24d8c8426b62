import { div as floorDiv, mix, mod as floorMod, order } from "./arithmetic.ts";
import type * as Axis from "./Axis.ts";

/** A position on the integer lattice: `h` east of the origin and `v` south of it. */
export interface T {
  /** The horizontal coordinate. */
  readonly h: number;
  /** The vertical coordinate. */
  readonly v: number;
}

/** The point (0, 0). */
export const origin: T = { h: 0, v: 0 };

/** The point (`h`, `v`). */
export function fromCoords(h: number, v: number): T {
  return { h, v };
}

/** The point at `along` on `axis`, and at `across` on the other axis. */
export function fromAxes(axis: Axis.T, along: number, across: number): T {
  return axis === "Hor" ? { h: along, v: across } : { h: across, v: along };
}

/** The square of the straight-line distance from `p` to `q`. */
export function distSquare(p: T, q: T): number {
  return (p.h - q.h) ** 2 + (p.v - q.v) ** 2;
}

/** `p` reflected through the origin. */
export function minus(p: T): T {
  return sub(origin, p);
}

/** The sum, coordinate by coordinate. */
export function add(p: T, q: T): T {
  return { h: p.h + q.h, v: p.v + q.v };
}

/** The difference, coordinate by coordinate. */
export function sub(p: T, q: T): T {
  return { h: p.h - q.h, v: p.v - q.v };
}

/** Both coordinates times `n`. */
export function mul(p: T, n: number): T {
  return { h: p.h * n + 0, v: p.v * n + 0 };
}

/** Both coordinates over `n`, rounded down. Throws a `RangeError` if `n` is 0. */
export function div(p: T, n: number): T {
  return { h: floorDiv(p.h, n), v: floorDiv(p.v, n) };
}

/** The remainders of `div`. */
export function mod(p: T, n: number): T {
  return { h: floorMod(p.h, n), v: floorMod(p.v, n) };
}

/** Both coordinates times the fraction `num / den`, rounded down. */
export function scale(p: T, num: number, den: number): T {
  return div(mul(p, num), den);
}

/** The lesser coordinate on each axis. */
export function min(p: T, q: T): T {
  return { h: Math.min(p.h, q.h), v: Math.min(p.v, q.v) };
}

/** The greater coordinate on each axis. */
export function max(p: T, q: T): T {
  return { h: Math.max(p.h, q.h), v: Math.max(p.v, q.v) };
}

/** `p` moved east by `dh`. */
export function moveH(p: T, dh: number): T {
  return moveHV(p, dh, 0);
}

/** `p` moved south by `dv`. */
export function moveV(p: T, dv: number): T {
  return moveHV(p, 0, dv);
}

/** `p` moved east by `dh` and south by `dv`. */
export function moveHV(p: T, dh: number, dv: number): T {
  return { h: p.h + dh, v: p.v + dv };
}

/** `p` with its coordinate on `axis` first: swapped for `"Ver"`, unchanged for `"Hor"`. */
export function transpose(p: T, axis: Axis.T = "Ver"): T {
  return fromAxes(axis, p.h, p.v);
}

/** Whether `p` is below `q` in both coordinates. */
export function less(p: T, q: T): boolean {
  return p.h < q.h && p.v < q.v;
}

/** Whether `p` is above `q` in neither coordinate. */
export function lessEq(p: T, q: T): boolean {
  return p.h <= q.h && p.v <= q.v;
}

/** Whether `p` and `q` are one position. */
export function equal(p: T, q: T): boolean {
  return p.h === q.h && p.v === q.v;
}

/** A total order: by `h`, then by `v`. */
export function compare(p: T, q: T): -1 | 0 | 1 {
  return order(p.h, q.h) || order(p.v, q.v);
}

/** An unsigned 32-bit number that equal points share. */
export function hash(p: T): number {
  return mix(mix(1, p.h), p.v);
}
