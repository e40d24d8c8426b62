// A region as a plain set of pixels, against which the banded form is checked.
import fc from "fast-check";
import { expect } from "vitest";
import { type Point, Rect, Region } from "../src/index.ts";

export type Shape = (h: number, v: number) => boolean;

export const range = (lo: number, hi: number) => Array.from({ length: hi - lo }, (_, i) => lo + i);
export const pixels: Point.T[] = range(-16, 17).flatMap((v) =>
  range(-16, 17).map((h) => ({ h, v })),
);

export const coordinate = fc.integer({ min: -8, max: 8 });
export const point = fc.record({ h: coordinate, v: coordinate }, { noNullPrototype: true });
export const rect = fc.tuple(point, point).map(([p, q]) => Rect.fromCorners(p, q));
export const rects = fc.array(rect, { maxLength: 7 });

export function shapeOf(list: readonly Rect.T[]): Shape {
  return (h, v) => list.some((r) => r.west <= h && h < r.east && r.north <= v && v < r.south);
}

/** The canonical rectangles of a shape: maximal spans, in maximal runs of like rows. */
export function canonical(shape: Shape): Rect.T[] {
  const result: { west: number; east: number; north: number; south: number }[] = [];
  let band: typeof result = [];
  let previous = "";
  for (const v of range(-16, 17)) {
    const row = range(-16, 17)
      .map((h) => (shape(h, v) ? "#" : " "))
      .join("");
    if (row !== previous) {
      band = [...row.matchAll(/#+/g)].map(({ 0: span, index }) => ({
        west: index - 16,
        east: index - 16 + span.length,
        north: v,
        south: v,
      }));
      result.push(...band);
    }
    for (const piece of band) piece.south++;
    previous = row;
  }
  return result;
}

export function expectShape(region: Region.T, shape: Shape) {
  const expected = canonical(shape);
  expect(Region.toRects(region)).toEqual(expected);
  expect(Region.boundingBox(region)).toEqual(expected.reduce(Rect.join, Rect.empty));
  expect(Region.isRect(region)).toBe(expected.length <= 1);
  expect(Region.equal(region, Region.fromRects(expected))).toBe(true);
}

/** Checks that `pieces` cover `shape` once, and that none moved by `delta` hits a later one. */
export function expectOrderedPartition(pieces: Rect.T[], shape: Shape, delta: Point.T) {
  const cover = pixels.map((p) => pieces.filter((piece) => Rect.member(p, piece)).length);
  expect(cover).toEqual(pixels.map(({ h, v }) => Number(shape(h, v))));
  pieces.forEach((piece, i) => {
    const moved = Rect.add(piece, delta);
    expect(pieces.slice(i + 1).filter((later) => Rect.overlap(moved, later))).toEqual([]);
  });
}
