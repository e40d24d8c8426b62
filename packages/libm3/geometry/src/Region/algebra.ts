import * as Rect from "../Rect.ts";
import { bandsOf, closer, empty, fromRect, pairAfter, type T } from "./bands.ts";
import { Builder } from "./Builder.ts";

// An operation is a truth table: bit (1 if in a) + (2 if in b) says whether such a point is kept.
const onlyA = 0b0010;
const onlyB = 0b0100;
const both = 0b1000;

/** The points in either region. */
export function join(a: T, b: T): T {
  if (plainlyCovers(a, b)) return a;
  if (plainlyCovers(b, a)) return b;
  return combine(a, b, onlyA | onlyB | both, Rect.join(a.r, b.r));
}

/** The points in both regions. */
export function meet(a: T, b: T): T {
  if (plainlyCovers(a, b)) return b;
  if (plainlyCovers(b, a)) return a;
  const r = Rect.meet(a.r, b.r);
  if (Rect.isEmpty(r) || (a.p === undefined && b.p === undefined)) return { r, p: undefined };
  return combine(a, b, both, r);
}

/** The points in `a` and not in `b`. */
export function difference(a: T, b: T): T {
  if (!Rect.overlap(a.r, b.r)) return a;
  return plainlyCovers(b, a) ? empty : combine(a, b, onlyA, a.r);
}

/** The points in just one of the regions. */
export function symmetricDifference(a: T, b: T): T {
  if (!Rect.overlap(a.r, b.r)) return join(a, b);
  return combine(a, b, onlyA | onlyB, Rect.join(a.r, b.r));
}

/** The points in `rect` or in `region`. */
export function joinRect(rect: Rect.T, region: T): T {
  return join(fromRect(rect), region);
}

/** The points in both `rect` and `region`. */
export function meetRect(rect: Rect.T, region: T): T {
  return meet(fromRect(rect), region);
}

/** The points in any of `regions`. */
export function joinRegions(regions: readonly T[]): T {
  if (regions.length <= 1) return regions[0] ?? empty;
  const half = regions.length >> 1;
  return join(joinRegions(regions.slice(0, half)), joinRegions(regions.slice(half)));
}

/** Whether the bounding boxes alone show that `a` holds all of `b`. */
function plainlyCovers(a: T, b: T): boolean {
  return a.p === undefined ? Rect.subset(b.r, a.r) : Rect.isEmpty(b.r);
}

/** Applies `table` to two regions that are not empty, given a box that holds the result. */
function combine(regionA: T, regionB: T, table: number, box: Rect.T): T {
  const a = bandsOf(regionA);
  const b = bandsOf(regionB);
  const lastA = closer(a);
  const lastB = closer(b);
  const out = new Builder(table === both ? 16 : a.length + b.length);

  // `i` and `j` are the next pairs to reach, so the bands in force are at `i - 2` and `j - 2`.
  let i = pairAfter(a, box.north);
  let j = pairAfter(b, box.north);
  for (let v = box.north; v < box.south;) {
    const inA = i > 0 && i <= lastA;
    const inB = j > 0 && j <= lastB;
    const startA = inA ? a[i - 1]! : 0;
    const startB = inB ? b[j - 1]! : 0;
    const endA = inA ? a[i + 1]! : 0;
    const endB = inB ? b[j + 1]! : 0;
    out.commit(v, combineRow(a, startA, endA, b, startB, endB, table, out));

    const nextA = i <= lastA ? a[i]! : box.south;
    const nextB = j <= lastB ? b[j]! : box.south;
    v = Math.min(nextA, nextB);
    if (nextA === v) i += 2;
    if (nextB === v) j += 2;
  }
  out.commit(box.south, out.length);
  return out.finish();
}

/** Writes the edges of one band of the result, and returns where they end. */
function combineRow(
  a: Int32Array,
  i: number,
  endA: number,
  b: Int32Array,
  j: number,
  endB: number,
  table: number,
  out: Builder,
): number {
  const edges = out.reserve(endA - i + endB - j);
  let n = out.length;
  // Every band starts at an even index, so an index's low bit says whether it is inside a span.
  while (i < endA && j < endB) {
    const edgeA = a[i]!;
    const edgeB = b[j]!;
    if (edgeA <= edgeB) i++;
    if (edgeB <= edgeA) j++;
    const kept = table >> ((i & 1) | ((j & 1) << 1));
    if ((kept ^ n) & 1) edges[n++] = Math.min(edgeA, edgeB);
  }
  if (table & onlyA) while (i < endA) edges[n++] = a[i++]!;
  if (table & onlyB) while (j < endB) edges[n++] = b[j++]!;
  return n;
}
