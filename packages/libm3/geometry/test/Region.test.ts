import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Rect, Region } from "../src/index.ts";
import { expectShape, pixels, point, range, rect, rects, shapeOf } from "./model.ts";

const small = fc.integer({ min: -4, max: 4 });

describe("agrees with a bitmap", () => {
  test("when made from rectangles, at once or one by one", () => {
    fc.assert(
      fc.property(fc.array(rect, { maxLength: 50, size: "max" }), (list) => {
        expectShape(Region.fromRects(list), shapeOf(list));
        expectShape(Region.joinRegions(list.map(Region.fromRect)), shapeOf(list));
      }),
    );
  });

  test.each([
    ["join", (a: boolean, b: boolean) => a || b],
    ["meet", (a: boolean, b: boolean) => a && b],
    ["difference", (a: boolean, b: boolean) => a && !b],
    ["symmetricDifference", (a: boolean, b: boolean) => a !== b],
  ] as const)("under %s", (name, rule) => {
    fc.assert(
      fc.property(rects, rects, (a, b) => {
        const result = Region[name](Region.fromRects(a), Region.fromRects(b));
        expectShape(result, (h, v) => rule(shapeOf(a)(h, v), shapeOf(b)(h, v)));
      }),
    );
  });

  test("when moved and flipped", () => {
    fc.assert(
      fc.property(rects, point, fc.boolean(), fc.boolean(), (list, d, hor, ver) => {
        const [region, has] = [Region.fromRects(list), shapeOf(list)];
        expectShape(Region.add(region, d), (h, v) => has(h - d.h, v - d.v));
        expectShape(Region.sub(region, d), (h, v) => has(h + d.h, v + d.v));
        expectShape(Region.flip(region, hor, ver), (h, v) => has(hor ? -h : h, ver ? -v : v));
      }),
    );
  });

  test("when inset", () => {
    fc.assert(
      fc.property(rects, small, (list, n) => {
        const has = shapeOf(list);
        const near = range(-Math.abs(n), Math.abs(n) + 1);
        const each = n < 0 ? "some" : "every";
        expectShape(Region.inset(Region.fromRects(list), n), (h, v) =>
          near[each]((dh) => near[each]((dv) => has(h + dh, v + dv))),
        );
      }),
    );
  });

  test("when placed", () => {
    expect(Region.placeAxis(Region.empty, 0, "Hor")).toEqual(Region.full);
    const size = small.filter((n) => n !== 0);
    const along = (n: number, holds: (step: number) => boolean) =>
      range(0, Math.abs(n))[n < 0 ? "some" : "every"](holds);
    fc.assert(
      fc.property(rects, size, size, (list, width, height) => {
        const has = shapeOf(list);
        expectShape(Region.place(Region.fromRects(list), width, height), (h, v) =>
          along(height, (dv) => along(width, (dh) => has(h + dh, v + dv))),
        );
      }),
    );
  });

  test("in its answers", () => {
    fc.assert(
      fc.property(rects, rects, rect, (listA, listB, r) => {
        const [a, b] = [Region.fromRects(listA), Region.fromRects(listB)];
        const inside = (list: Rect.T[]) => pixels.filter(({ h, v }) => shapeOf(list)(h, v));
        const inB = new Set(inside(listB));
        expect(pixels.filter((p) => Region.member(p, b))).toEqual([...inB]);
        expect(Region.subset(a, b)).toBe(inside(listA).every((p) => inB.has(p)));
        expect(Region.overlap(a, b)).toBe(inside(listA).some((p) => inB.has(p)));
        expect(Region.subsetRect(r, b)).toBe(inside([r]).every((p) => inB.has(p)));
        expect(Region.overlapRect(r, b)).toBe(inside([r]).some((p) => inB.has(p)));
        expect(Region.equal(a, b)).toBe(Region.subset(a, b) && Region.subset(b, a));
        expect(Region.subset(a, Region.join(a, b))).toBe(true);
      }),
    );
  });
});

test("maxSubset grows a rectangle until every side is blocked", () => {
  fc.assert(
    fc.property(rects, rect, (list, seed) => {
      fc.pre(!Rect.isEmpty(seed));
      const region = Region.fromRects([...list, seed]);
      const best = Region.maxSubset(seed, region);
      expect(Rect.subset(seed, best) && Region.subsetRect(best, region)).toBe(true);
      for (const edge of ["W", "E", "N", "S"] as const) {
        const larger = Rect.moveEdge(best, edge, edge === "W" || edge === "N" ? -1 : 1);
        expect(Region.maxSubset(larger, region)).toEqual(Rect.empty);
      }
    }),
  );
});

test("a pile of tall rectangles and a field of small ones both scale", () => {
  const nested = range(1, 100_001).map((n) => Rect.fromEdges(-n, n, -n, n));
  expect(Region.toRects(Region.fromRects(nested))).toEqual([nested.at(-1)]);
  const tiles = range(0, 160_000).map((i) => Rect.fromPoint({ h: i % 400, v: (i / 400) | 0 }));
  expect(Region.toRects(Region.fromRects(tiles))).toEqual([Rect.fromSize(400, 400)]);
});

describe("at the rim of the plane", () => {
  const hole = Region.fromRect(Rect.fromSize(2, 2));
  const rest = Region.difference(Region.full, hole);

  test("the complement of a complement is the region", () => {
    expect(Region.difference(Region.full, rest)).toEqual(hole);
    expect(Region.fromRects(Region.toRects(rest))).toEqual(rest);
  });

  test("points that leave are lost, and none wraps round", () => {
    expect(Region.addHV(rest, 5, 0).r).toEqual(Rect.moveEdge(Rect.full, "W", 5));
    expect(Region.addHV(hole, 2 ** 40, 0)).toEqual(Region.empty);
    expect(Region.flip(rest, true, false).r).toEqual(Rect.moveEdge(Rect.full, "W", 2));
    expect(Region.inset(rest, -1)).toEqual(Region.full);
    expect(Region.fromRect(Rect.fromEdges(-Infinity, Infinity, -1e20, 1e20))).toEqual(Region.full);
  });
});

test("fractions and NaN are refused", () => {
  expect(() => Region.fromRect(Rect.fromSize(1.5, 1))).toThrow("integers, not west 0, east 1.5");
  expect(() => Region.fromRects([{ ...Rect.full, south: NaN }])).toThrow(RangeError);
  expect(() => Region.addHV(Region.full, 0.5, 0)).toThrow("not by 0.5");
  expect(() => Region.inset(Region.full, Infinity)).toThrow(RangeError);
});
