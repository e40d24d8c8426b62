import type * as Point from "../Point.ts";
import * as Rect from "../Rect.ts";
import { difference, meet } from "./algebra.ts";
import { closer, edgeAfter, pairAfter, type T } from "./bands.ts";

/** Whether the two have the same points. */
export function equal(a: T, b: T): boolean {
  const [p, q] = [a.p, b.p];
  if (p === undefined || q === undefined) return p === q && Rect.equal(a.r, b.r);
  return p.length === q.length && p.every((value, i) => value === q[i]);
}

/** Whether `region` has no points. */
export function isEmpty(region: T): boolean {
  return Rect.isEmpty(region.r);
}

/** Whether `region` fills its bounding box. */
export function isRect(region: T): boolean {
  return region.p === undefined;
}

/** Whether `point` is in `region`. */
export function member(point: Point.T, region: T): boolean {
  const { r, p } = region;
  if (!Rect.member(point, r)) return false;
  return p === undefined || (edgeAfter(p, pairAfter(p, point.v) - 2, point.h) & 1) === 1;
}

/** Whether every point of `rect` is in `region`. */
export function subsetRect(rect: Rect.T, region: T): boolean {
  const { r, p } = region;
  if (!Rect.subset(rect, r)) return false;
  if (p === undefined || Rect.isEmpty(rect)) return true;
  for (let band = pairAfter(p, rect.north) - 2; p[band]! < rect.south; band += 2) {
    if (!spans(p, band, rect.west, rect.east)) return false;
  }
  return true;
}

/** Whether every point of `a` is in `b`. */
export function subset(a: T, b: T): boolean {
  if (a.p === undefined) return subsetRect(a.r, b);
  return Rect.subset(a.r, b.r) && isEmpty(difference(a, b));
}

/** Whether some point is in both `rect` and `region`. */
export function overlapRect(rect: Rect.T, region: T): boolean {
  const { r, p } = region;
  if (!Rect.overlap(rect, r)) return false;
  if (p === undefined) return true;
  const { west, east, north, south } = Rect.meet(rect, r);
  for (let band = pairAfter(p, north) - 2; p[band]! < south; band += 2) {
    const i = edgeAfter(p, band, west);
    if (i & 1 || (i < p[band + 3]! && p[i]! < east)) return true;
  }
  return false;
}

/** Whether some point is in both regions. */
export function overlap(a: T, b: T): boolean {
  if (a.p === undefined) return overlapRect(a.r, b);
  if (b.p === undefined) return overlapRect(b.r, a);
  return !isEmpty(meet(a, b));
}

/**
 * A rectangle that holds `rect`, lies within `region` and can grow on no side.
 * It is empty if `rect` is empty or is not within `region`.
 */
export function maxSubset(rect: Rect.T, region: T): Rect.T {
  const { r, p } = region;
  if (Rect.isEmpty(rect) || !subsetRect(rect, region)) return Rect.empty;
  if (p === undefined) return r;

  let { west, east } = r;
  let first = pairAfter(p, rect.north) - 2;
  let end = first;
  for (; p[end]! < rect.south; end += 2) {
    const i = edgeAfter(p, end, rect.west);
    west = Math.max(west, p[i - 1]!);
    east = Math.min(east, p[i]!);
  }
  while (first > 0 && spans(p, first - 2, west, east)) first -= 2;
  while (end < closer(p) && spans(p, end, west, east)) end += 2;
  return { west, east, north: p[first]!, south: p[end]! };
}

/** Whether one span of the band reaches from `west` to `east`. */
function spans(p: Int32Array, band: number, west: number, east: number): boolean {
  const i = edgeAfter(p, band, west);
  return (i & 1) === 1 && east <= p[i]!;
}
