// The representation of a region.
//
// A region is cut into horizontal bands, in each of which every row is alike. A band lists the
// edges of its spans, west to east: in at the first, out at the second, and so on. The form is
// canonical, so equal regions have equal arrays: no two spans touch, neighbouring bands differ,
// and only a band between two others may be blank.
//
// One Int32Array holds it all: a pair (north, start) for each band, one more pair that closes the
// last band, then the edges. `start` indexes the band's first edge. A band is known by the index
// of its pair, and reads its `south` and `end` from the next pair.
import type * as Point from "../Point.ts";
import * as Rect from "../Rect.ts";

/** A set of points within `Rect.full`. Regions never change, and may be shared freely. */
export interface T {
  /** The smallest rectangle that holds the region. */
  readonly r: Rect.T;
  /** The private form of a region that is not a rectangle. Do not read or write it. */
  readonly p: Int32Array | undefined;
}

/** The region with no points. */
export const empty: T = { r: Rect.empty, p: undefined };

/** The region with every point. */
export const full: T = { r: Rect.full, p: undefined };

/** The part of `rect` within the plane. Throws a `RangeError` if an edge is not an integer. */
export function inPlane(rect: Rect.T): Rect.T {
  const { west, east, north, south } = rect;
  if (fits(west) && fits(east) && fits(north) && fits(south)) {
    return Rect.isEmpty(rect) ? Rect.empty : rect;
  }
  for (const edge of [west, east, north, south]) {
    if (Math.floor(edge) !== edge) {
      throw new RangeError(
        `A region's edges are integers, not west ${west}, east ${east}, north ${north}, south ${south}`,
      );
    }
  }
  return Rect.meet(rect, Rect.full);
}

function fits(edge: number): boolean {
  return (edge | 0) === edge;
}

/** The points of `rect`. Throws a `RangeError` if an edge is not an integer. */
export function fromRect(rect: Rect.T): T {
  return { r: inPlane(rect), p: undefined };
}

/** The region that holds `point` alone. */
export function fromPoint(point: Point.T): T {
  return fromRect(Rect.fromPoint(point));
}

/** The smallest rectangle that holds `region`. */
export function boundingBox(region: T): Rect.T {
  return region.r;
}

/** Disjoint rectangles that make up `region`: in bands from north to south, each west to east. */
export function toRects(region: T): Rect.T[] {
  const { r, p } = region;
  if (p === undefined) return Rect.isEmpty(r) ? [] : [r];
  const rects: Rect.T[] = [];
  for (let band = 0; band < closer(p); band += 2) {
    const north = p[band]!;
    const south = p[band + 2]!;
    for (let i = p[band + 1]!; i < p[band + 3]!; i += 2) {
      rects.push({ west: p[i]!, east: p[i + 1]!, north, south });
    }
  }
  return rects;
}

/** The bands of a region that is not empty. */
export function bandsOf({ r, p }: T): Int32Array {
  return p ?? new Int32Array([r.north, 4, r.south, 6, r.west, r.east]);
}

/** The index of the pair that closes the last band. */
export function closer(p: Int32Array): number {
  return p[1]! - 2;
}

/** The index of the first pair whose `north` is greater than `v`. */
export function pairAfter(p: Int32Array, v: number): number {
  let lo = 0;
  let hi = p[1]! >> 1;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (p[mid << 1]! <= v) lo = mid + 1;
    else hi = mid;
  }
  return lo << 1;
}

/** The index of the band's first edge greater than `h`. It is odd just when `h` is in a span. */
export function edgeAfter(p: Int32Array, band: number, h: number): number {
  let lo = p[band + 1]!;
  let hi = p[band + 3]!;
  while (lo < hi) {
    const mid = (lo + hi) >>> 1;
    if (p[mid]! <= h) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}
