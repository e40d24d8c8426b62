import fc from "fast-check";
import { expect, test } from "vitest";
import { PolyRegion, Rect, Region } from "../src/index.ts";
import * as model from "./model.ts";

const { expectShape, shapeOf } = model;

test("agrees with a bitmap when joins and questions interleave", () => {
  const operation = fc.constantFrom("joinRect", "joinRgn", "overlap", "meet", "toRegion");
  fc.assert(
    fc.property(fc.array(fc.tuple(operation, model.rects), { maxLength: 12 }), (steps) => {
      const poly = new PolyRegion();
      const joined: Rect.T[] = [];
      const has = shapeOf(joined);
      for (const [name, list] of steps) {
        const [region, given] = [Region.fromRects(list), shapeOf(list)];
        if (name === "joinRect") list.forEach((rect) => poly.joinRect(rect));
        if (name === "joinRgn") poly.joinRgn(region);
        if (name.startsWith("join")) joined.push(...list);
        if (name === "toRegion") expectShape(poly.toRegion(), has);
        if (name === "overlap") {
          const expected = list.map((rect) => joined.some((other) => Rect.overlap(rect, other)));
          expect(list.map((rect) => poly.overlapRect(rect))).toEqual(expected);
        }
        if (name === "meet") {
          expectShape(poly.meet(region), (h, v) => given(h, v) && has(h, v));
          expectShape(poly.complement(region), (h, v) => given(h, v) && !has(h, v));
        }
        expect(poly.r).toEqual(joined.reduce(Rect.join, Rect.empty));
      }
      expectShape(poly.toRegion(), has);
    }),
  );
});

test("answers between each of many joins", () => {
  const poly = new PolyRegion();
  const cells = model.range(0, 20_000).map((i) => Rect.fromPoint({ h: (i * 7919) % 20_000, v: i }));
  const seenEarly = cells.filter((cell) => {
    const seen = poly.overlapRect(cell);
    poly.joinRect(cell);
    return seen;
  });
  expect(seenEarly).toEqual([]);
  expect(Region.toRects(poly.toRegion())).toEqual(cells);
});

test("factor orders its pieces for scrolling", () => {
  fc.assert(
    fc.property(model.rects, model.rect, model.point, (list, clip, delta) => {
      const pieces = PolyRegion.factor(Region.fromRects(list), clip, delta);
      const shape = (h: number, v: number) => shapeOf(list)(h, v) && shapeOf([clip])(h, v);
      model.expectOrderedPartition(pieces, shape, delta);
    }),
  );
});
