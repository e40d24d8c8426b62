import type * as Rect from "../Rect.ts";
import { join } from "./algebra.ts";
import { empty, inPlane, type T } from "./bands.ts";
import { Builder } from "./Builder.ts";

/** The most rectangles in one sweep. It keeps a sort key exact in a double. */
export const sweepLimit = 0x20000;

/** The most bands that the average rectangle of a sweep may cross. */
const crossingLimit = 64;

/** The points in any of `rects`. Throws a `RangeError` if an edge is not an integer. */
export function fromRects(rects: Iterable<Rect.T>): T {
  return fromProperRects(Array.from(rects, inPlane).filter((rect) => rect.west < rect.east));
}

/** `fromRects` for rectangles that are within the plane and not empty. */
export function fromProperRects(rects: readonly Rect.T[]): T {
  const n = rects.length;
  if (n <= 1) return n === 0 ? empty : { r: rects[0]!, p: undefined };

  // A sweep visits each rectangle once for every band that it crosses, which is quadratic for a
  // pile of tall ones. Joining halves drops the hidden edges of such a pile early.
  let crossings = 0;
  for (const { north, south } of rects) crossings += Math.min(south - north, 2 * n);
  if (n <= sweepLimit && crossings <= crossingLimit * n) return sweep(rects, crossings);
  return join(fromProperRects(rects.slice(0, n >> 1)), fromProperRects(rects.slice(n >> 1)));
}

/** Moves a line from north to south, carrying the rectangles that it crosses in order of `west`. */
function sweep(unsorted: readonly Rect.T[], crossings: number): T {
  const rects = sortedBy(
    sortedBy(unsorted, (rect) => rect.west),
    (rect) => rect.north,
  );
  const out = new Builder(2 * crossings);
  // (west, east, south) of each rectangle on the line, and the same for the line's next stop.
  let active = new Int32Array(3 * rects.length);
  let staying = new Int32Array(active.length);
  let activeEnd = 0;
  let arrival = 0;

  for (let v = rects[0]!.north; v !== Infinity;) {
    const edges = out.reserve(0);
    let n = out.length;
    let stayingEnd = 0;
    let nextStop = Infinity;
    let arriving = arrivingAt(rects, arrival, v);

    for (let i = 0; i < activeEnd || arriving !== undefined;) {
      let west: number, east: number, south: number;
      if (arriving !== undefined && (i === activeEnd || arriving.west < active[i]!)) {
        ({ west, east, south } = arriving);
        arriving = arrivingAt(rects, ++arrival, v);
      } else {
        west = active[i++]!;
        east = active[i++]!;
        south = active[i++]!;
        if (south === v) continue;
      }
      staying[stayingEnd++] = west;
      staying[stayingEnd++] = east;
      staying[stayingEnd++] = south;
      if (south < nextStop) nextStop = south;

      if (n === out.length || west > edges[n - 1]!) {
        edges[n++] = west;
        edges[n++] = east;
      } else if (east > edges[n - 1]!) {
        edges[n - 1] = east;
      }
    }

    out.commit(v, n);
    [active, staying, activeEnd] = [staying, active, stayingEnd];
    v = arrival < rects.length ? Math.min(nextStop, rects[arrival]!.north) : nextStop;
  }
  return out.finish();
}

function arrivingAt(rects: readonly Rect.T[], index: number, v: number): Rect.T | undefined {
  return index < rects.length && rects[index]!.north === v ? rects[index] : undefined;
}

/** A stable sort by a 32-bit key. Packing key and index in a double needs no comparison callback. */
function sortedBy(rects: readonly Rect.T[], key: (rect: Rect.T) => number): Rect.T[] {
  const packed = new Float64Array(rects.length);
  for (let i = 0; i < rects.length; i++) packed[i] = key(rects[i]!) * sweepLimit + i;
  packed.sort();
  return rects.map((_, i) => rects[packed[i]! & (sweepLimit - 1)]!);
}
