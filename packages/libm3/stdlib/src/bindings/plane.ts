// Carrying shapes between Modula-3's plane of 64 bits and the 32 bits in which regions live.
// The edge of one plane stands for the edge of the other, so `Region.Full` keeps its meaning.

import { Rect, Region, type Point } from "@m3ts/geometry";
import { Integer } from "@m3ts/m3core";
import type { Int } from "./values.ts";

/** A `Point.T`. */
export type WidePoint = { readonly [Field in keyof Point.T]: Int };

/** A `Rect.T`. */
export type WideRect = { readonly [Field in keyof Rect.T]: Int };

/** A `Region.T`. */
export interface WideRegion {
  readonly r: WideRect;
  readonly p: Int32Array | null;
}

export function pointIn({ h, v }: WidePoint): Point.T {
  return { h: Number(h), v: Number(v) };
}

export function rectIn({ west, east, north, south }: WideRect): Rect.T {
  return Rect.meet(
    Rect.fromEdges(Number(west), Number(east), Number(north), Number(south)),
    Rect.full,
  );
}

export function rectOut({ west, east, north, south }: Rect.T): WideRect {
  const widen = (n: number): Int =>
    n === Rect.full.west ? Integer.first : n === Rect.full.east ? Integer.last : n;
  return { west: widen(west), east: widen(east), north: widen(north), south: widen(south) };
}

export function regionIn({ r, p }: WideRegion): Region.T {
  return p === null ? Region.fromRect(rectIn(r)) : { r: rectIn(r), p };
}

export function regionOut({ r, p }: Region.T): WideRegion {
  return { r: rectOut(r), p: p ?? null };
}
