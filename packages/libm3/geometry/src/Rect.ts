import { div, mix, order } from "./arithmetic.ts";
import type * as Axis from "./Axis.ts";
import * as Interval from "./Interval.ts";
import * as Point from "./Point.ts";

/**
 * The points with `west <= h < east` and `north <= v < south`.
 * A rectangle with no points is always `empty`, so make rectangles with the functions here.
 */
export interface T {
  /** The first column inside. */
  readonly west: number;
  /** The first column past the right side. */
  readonly east: number;
  /** The first row inside. */
  readonly north: number;
  /** The first row past the bottom. */
  readonly south: number;
}

/** One side of a rectangle. */
export type Edge = "W" | "E" | "N" | "S";

/** One corner of a rectangle. */
export type Vertex = "NW" | "NE" | "SW" | "SE";

/** The rectangle with no points. */
export const empty: T = { west: 0, east: 0, north: 0, south: 0 };

/** The largest rectangle whose edges fit 32 bits: the plane that regions live in. */
export const full: T = {
  west: -0x80000000,
  east: 0x7fffffff,
  north: -0x80000000,
  south: 0x7fffffff,
};

/** The points between these edges. */
export function fromEdges(west: number, east: number, north: number, south: number): T {
  return west < east && north < south ? { west, east, north, south } : empty;
}

/** The points between two vertical and two horizontal edges, each pair in either order. */
export function fromAbsEdges(h1: number, h2: number, v1: number, v2: number): T {
  return fromEdges(Math.min(h1, h2), Math.max(h1, h2), Math.min(v1, v2), Math.max(v1, v2));
}

/** The rectangle that holds `p` alone. */
export function fromPoint(p: Point.T): T {
  return fromCorner(p, 1, 1);
}

/** The rectangle with `p` and `q` as opposite corners. */
export function fromCorners(p: Point.T, q: Point.T): T {
  return fromAbsEdges(p.h, q.h, p.v, q.v);
}

/** The rectangle of this size whose north-west corner is `p`. */
export function fromCorner(p: Point.T, hor: number, ver: number): T {
  return fromEdges(p.h, p.h + hor, p.v, p.v + ver);
}

/** The rectangle of this size whose north-west corner is the origin. */
export function fromSize(hor: number, ver: number): T {
  return fromEdges(0, hor, 0, ver);
}

/** The points with `h` in `hor` and `v` in `ver`. */
export function fromIntervals(hor: Interval.T, ver: Interval.T): T {
  return fromEdges(hor.lo, hor.hi, ver.lo, ver.hi);
}

/** The rectangle that spans `along` on `axis`, and `across` on the other axis. */
export function fromAxes(axis: Axis.T, along: Interval.T, across: Interval.T): T {
  return axis === "Hor" ? fromIntervals(along, across) : fromIntervals(across, along);
}

/** `r` moved so that its `middle` is `p`. */
export function center(r: T, p: Point.T): T {
  return add(r, Point.sub(p, middle(r)));
}

/** The corner (`west`, `north`). */
export function northWest(r: T): Point.T {
  return { h: r.west, v: r.north };
}

/** The corner (`east`, `north`). */
export function northEast(r: T): Point.T {
  return { h: r.east, v: r.north };
}

/** The corner (`west`, `south`). */
export function southWest(r: T): Point.T {
  return { h: r.west, v: r.south };
}

/** The corner (`east`, `south`). */
export function southEast(r: T): Point.T {
  return { h: r.east, v: r.south };
}

/** The named corner. */
export function getVertex(vertex: Vertex, r: T): Point.T {
  return { h: vertex[1] === "W" ? r.west : r.east, v: vertex[0] === "N" ? r.north : r.south };
}

/** The width. */
export function horSize(r: T): number {
  return r.east - r.west;
}

/** The height. */
export function verSize(r: T): number {
  return r.south - r.north;
}

/** The size along `axis`. */
export function size(axis: Axis.T, r: T): number {
  return axis === "Hor" ? horSize(r) : verSize(r);
}

/** The coordinates that `r` covers on `axis`. */
export function extent(axis: Axis.T, r: T): Interval.T {
  return axis === "Hor" ? { lo: r.west, hi: r.east } : { lo: r.north, hi: r.south };
}

/** The square of the diagonal's length. */
export function diagSizeSquare(r: T): number {
  return horSize(r) ** 2 + verSize(r) ** 2;
}

/** The mean of the corners, rounded down. */
export function middle(r: T): Point.T {
  return { h: div(r.west + r.east, 2), v: div(r.north + r.south, 2) };
}

/** A side that is nearest to `p`. */
export function pickEdge(r: T, p: Point.T): Edge {
  // How far `p` lies inside each axis's nearer side; negative outside.
  const hor = Math.min(p.h - r.west, r.east - p.h);
  const ver = Math.min(p.v - r.north, r.south - p.v);
  return pickVertex(r, p)[hor <= ver ? 1 : 0] as Edge;
}

/** A corner that is nearest to `p`. */
export function pickVertex(r: T, p: Point.T): Vertex {
  const row = Interval.pickBound(extent("Ver", r), p.v) === "Lo" ? "N" : "S";
  const column = Interval.pickBound(extent("Hor", r), p.h) === "Lo" ? "W" : "E";
  return `${row}${column}`;
}

/** The point of `r` nearest to `p`. Throws a `RangeError` if there is none. */
export function project(r: T, p: Point.T): Point.T {
  return { h: Interval.project(extent("Hor", r), p.h), v: Interval.project(extent("Ver", r), p.v) };
}

/** `r` moved by `p`. */
export function add(r: T, p: Point.T): T {
  return moveHV(r, p.h, p.v);
}

/** `r` moved back by `p`. */
export function sub(r: T, p: Point.T): T {
  return moveHV(r, -p.h, -p.v);
}

/** `r` moved east by `dh`. */
export function moveH(r: T, dh: number): T {
  return moveHV(r, dh, 0);
}

/** `r` moved south by `dv`. */
export function moveV(r: T, dv: number): T {
  return moveHV(r, 0, dv);
}

/** `r` moved east by `dh` and south by `dv`. */
export function moveHV(r: T, dh: number, dv: number): T {
  return change(r, dh, dh, dv, dv);
}

/** The rectangle whose corners are those of `r` times the fraction `num / den`, rounded down. */
export function scale(r: T, num: number, den: number): T {
  return fromCorners(Point.scale(northWest(r), num, den), Point.scale(southEast(r), num, den));
}

/** `r` with an amount added to each edge. An empty rectangle stays empty. */
export function change(r: T, dw: number, de: number, dn: number, ds: number): T {
  return isEmpty(r) ? empty : fromEdges(r.west + dw, r.east + de, r.north + dn, r.south + ds);
}

/** `r` with every edge moved inwards by `n`, or outwards if `n` is negative. */
export function inset(r: T, n: number): T {
  return change(r, n, -n, n, -n);
}

/** `r` with its extent on `axis` horizontal: swapped for `"Ver"`, unchanged for `"Hor"`. */
export function transpose(r: T, axis: Axis.T = "Ver"): T {
  return axis === "Hor" ? r : fromEdges(r.north, r.south, r.west, r.east);
}

/** `r` with `dn` added to one edge. An empty rectangle stays empty. */
export function moveEdge(r: T, edge: Edge, dn: number): T {
  const by = (side: Edge): number => (side === edge ? dn : 0);
  return change(r, by("W"), by("E"), by("N"), by("S"));
}

/** `r` with one corner moved by `dp`. An empty rectangle stays empty. */
export function moveVertex(r: T, vertex: Vertex, dp: Point.T): T {
  const by = (side: Edge, dn: number): number => (vertex.includes(side) ? dn : 0);
  return change(r, by("W", dp.h), by("E", dp.h), by("N", dp.v), by("S", dp.v));
}

/** `r` made to run from `lo` to `hi` on `axis`. An empty rectangle stays empty. */
export function stretch(r: T, axis: Axis.T, lo: number, hi: number): T {
  return axis === "Hor" ? fromEdges(lo, hi, r.north, r.south) : fromEdges(r.west, r.east, lo, hi);
}

/** The smallest rectangle that holds both. */
export function join(r: T, s: T): T {
  if (isEmpty(r)) return s;
  if (isEmpty(s)) return r;
  return {
    west: Math.min(r.west, s.west),
    east: Math.max(r.east, s.east),
    north: Math.min(r.north, s.north),
    south: Math.max(r.south, s.south),
  };
}

/** The points of both. */
export function meet(r: T, s: T): T {
  return fromEdges(
    Math.max(r.west, s.west),
    Math.min(r.east, s.east),
    Math.max(r.north, s.north),
    Math.min(r.south, s.south),
  );
}

/** The smallest rectangle that holds `r` and `p`. */
export function extend(r: T, p: Point.T): T {
  return join(r, fromPoint(p));
}

/** The points whose coordinate on `axis` is below `n`, and the rest. */
export function chop(axis: Axis.T, r: T, n: number): [below: T, rest: T] {
  const [below, rest] = Interval.chop(extent(axis, r), n);
  return [stretch(r, axis, below.lo, below.hi), stretch(r, axis, rest.lo, rest.hi)];
}

/**
 * `r` in five pieces, with `meet(r, by)` in the middle. A piece that moves in the direction
 * (`dh`, `dv`) never touches a later one, so copying them in order reads no overwritten pixel.
 */
export function factor(r: T, by: T, dh: number, dv: number): [T, T, T, T, T] {
  const hor = extent("Hor", r);
  const [top, row, bottom] = Interval.factor(extent("Ver", r), extent("Ver", by), dv);
  const [left, both, right] = Interval.factor(hor, extent("Hor", by), dh);
  return [
    fromIntervals(hor, top),
    fromIntervals(left, row),
    fromIntervals(both, row),
    fromIntervals(right, row),
    fromIntervals(hor, bottom),
  ];
}

/** The point of `r` that `p` falls on when `r` tiles the plane. Throws a `RangeError` if empty. */
export function mod(p: Point.T, r: T): Point.T {
  return { h: Interval.mod(p.h, extent("Hor", r)), v: Interval.mod(p.v, extent("Ver", r)) };
}

/** Whether the two have the same points. */
export function equal(r: T, s: T): boolean {
  return compare(r, s) === 0;
}

/** Whether `r` has no points. */
export function isEmpty(r: T): boolean {
  return r.west >= r.east || r.north >= r.south;
}

/** Whether `p` is in `r`. */
export function member(p: Point.T, r: T): boolean {
  return r.west <= p.h && p.h < r.east && r.north <= p.v && p.v < r.south;
}

/** Whether some point is in both. */
export function overlap(r: T, s: T): boolean {
  return (
    Math.max(r.west, s.west) < Math.min(r.east, s.east) &&
    Math.max(r.north, s.north) < Math.min(r.south, s.south)
  );
}

/** Whether every point of `r` is in `s`. */
export function subset(r: T, s: T): boolean {
  return (
    isEmpty(r) || (s.west <= r.west && r.east <= s.east && s.north <= r.north && r.south <= s.south)
  );
}

/** Whether the two have one width and one height. */
export function congruent(r: T, s: T): boolean {
  return horSize(r) === horSize(s) && verSize(r) === verSize(s);
}

/** `p` as measured from the north-west corner of `r`. */
export function globToLoc(r: T, p: Point.T): Point.T {
  return Point.sub(p, northWest(r));
}

/** The inverse of `globToLoc`. */
export function locToGlob(r: T, p: Point.T): Point.T {
  return Point.add(p, northWest(r));
}

/** A total order: by `west`, `east`, `north`, then `south`. */
export function compare(r: T, s: T): -1 | 0 | 1 {
  return (
    order(r.west, s.west) ||
    order(r.east, s.east) ||
    order(r.north, s.north) ||
    order(r.south, s.south)
  );
}

/** An unsigned 32-bit number that equal rectangles share. */
export function hash(r: T): number {
  return [r.west, r.east, r.north, r.south].reduce(mix, 1);
}
