import type * as Axis from "../Axis.ts";
import * as Point from "../Point.ts";
import * as Rect from "../Rect.ts";
import { join, meet, meetRect } from "./algebra.ts";
import { closer, fromRect, full, type T } from "./bands.ts";
import { Builder } from "./Builder.ts";

/** `region` moved by `delta`. Points that leave `Rect.full` are lost. */
export function add(region: T, delta: Point.T): T {
  return addHV(region, delta.h, delta.v);
}

/** `region` moved back by `delta`. */
export function sub(region: T, delta: Point.T): T {
  return addHV(region, -delta.h, -delta.v);
}

/** `region` moved east by `dh` and south by `dv`. */
export function addHV(region: T, dh: number, dv: number): T {
  const { r, p } = meetRect(Rect.moveHV(Rect.full, -distance(dh), -distance(dv)), region);
  const moved = Rect.moveHV(r, dh, dv);
  if (p === undefined) return { r: moved, p };
  const q = p.slice();
  for (let i = 0; i < p[1]!; i += 2) q[i]! += dv;
  for (let i = p[1]!; i < p.length; i++) q[i]! += dh;
  return { r: moved, p: q };
}

/** `region` with each point's `h` negated if `hor`, and its `v` negated if `ver`. */
export function flip(region: T, hor: boolean, ver: boolean): T {
  // Negating the points from `lo` up to `hi` gives those from `1 - hi` up to `1 - lo`.
  const h = (edge: number): number => (hor ? 1 - edge : edge);
  const v = (edge: number): number => (ver ? 1 - edge : edge);
  const image = (r: Rect.T): Rect.T =>
    Rect.fromAbsEdges(h(r.west), h(r.east), v(r.north), v(r.south));

  const { r, p } = meetRect(image(Rect.full), region);
  if (p === undefined) return fromRect(image(r));
  const out = new Builder(p.length);
  for (let k = 0; k < closer(p); k += 2) {
    const band = ver ? closer(p) - 2 - k : k;
    const row = p.subarray(p[band + 1], p[band + 3]).map(h);
    out.reserve(row.length).set(hor ? row.reverse() : row, out.length);
    out.commit(v(p[ver ? band + 2 : band]!), out.length + row.length);
  }
  out.commit(image(r).south, out.length);
  return out.finish();
}

/**
 * The points whose whole neighbourhood, `n` steps along both axes, is in `region`.
 * For a negative `n`, the points with some of `region` within `-n` such steps.
 */
export function inset(region: T, n: number): T {
  const operation = distance(n) < 0 ? join : meet;
  const steps = [-1, 1].flatMap((sign) => [Point.fromCoords(sign, 0), Point.fromCoords(0, sign)]);
  return steps.reduce((result, step) => smear(result, operation, step, Math.abs(n)), region);
}

/**
 * The points at which a line of `n` points along `axis` can start and lie within `region`.
 * For a negative `n`, those at which a line of `-n` points touches it.
 */
export function placeAxis(region: T, n: number, axis: Axis.T): T {
  if (n === 0) return full;
  const operation = distance(n) < 0 ? join : meet;
  return smear(region, operation, Point.fromAxes(axis, -1, 0), Math.abs(n) - 1);
}

/**
 * `placeAxis` on both axes. For positive sizes: the points at which the north-west corner of a
 * rectangle `h` wide and `v` high can stand with all of it within `region`.
 */
export function place(region: T, h: number, v: number): T {
  return placeAxis(placeAxis(region, h, "Hor"), v, "Ver");
}

/** `operation` over the copies of `region` moved by 0 to `count` steps, doubling as it goes. */
function smear(region: T, operation: (a: T, b: T) => T, step: Point.T, count: number): T {
  let result = region;
  for (let done = 0; done < count;) {
    const stride = Math.min(done + 1, count - done);
    result = operation(result, add(result, Point.mul(step, stride)));
    done += stride;
  }
  return result;
}

function distance(n: number): number {
  if (!Number.isSafeInteger(n)) throw new RangeError(`A region moves by integers, not by ${n}`);
  return n;
}
