import fc from "fast-check";
import { expect, test } from "vitest";
import { Interval, Point, Rect } from "../src/index.ts";
import { coordinate, expectOrderedPartition, pixels, point, rect, shapeOf } from "./model.ts";

const members = (r: Rect.T) => pixels.filter(({ h, v }) => shapeOf([r])(h, v));
const solid = rect.filter((r) => members(r).length > 0);

test("meet, join and the tests follow the points", () => {
  fc.assert(
    fc.property(rect, rect, (r, s) => {
      const common = members(r).filter((p) => Rect.member(p, s));
      expect(Rect.meet(r, s)).toEqual(common.reduce(Rect.extend, Rect.empty));
      expect(Rect.join(r, s)).toEqual(members(s).reduce(Rect.extend, r));
      expect(Rect.overlap(r, s)).toBe(common.length > 0);
      expect(Rect.subset(r, s)).toBe(common.length === members(r).length);
      expect(Rect.compare(r, s) + Rect.compare(s, r)).toBe(0);
      expect(Rect.hash(r) === Rect.hash(s)).toBe(Rect.equal(r, s));
    }),
  );
});

test("intervals are the shadows of rectangles", () => {
  fc.assert(
    fc.property(coordinate, coordinate, coordinate, coordinate, (k, l, m, n) => {
      const [a, b] = [Interval.fromAbsBounds(k, l), Interval.fromAbsBounds(m, n)];
      const row = (hor: Interval.T) => Rect.fromIntervals(hor, Interval.fromSize(1));
      expect(row(Interval.meet(a, b))).toEqual(Rect.meet(row(a), row(b)));
      expect(row(Interval.join(a, b))).toEqual(Rect.join(row(a), row(b)));
      expect(row(Interval.inset(a, n))).toEqual(Rect.change(row(a), n, -n, 0, 0));
      expect(row(Interval.moveBound("Hi", a, n))).toEqual(Rect.moveEdge(row(a), "E", n));
      expect(row(Interval.center(a, n))).toEqual(Rect.center(row(a), { h: n, v: 0 }));
      expect(Interval.subset(a, b)).toBe(Rect.subset(row(a), row(b)));
      expect(Interval.overlap(a, b)).toBe(Rect.overlap(row(a), row(b)));
      expect(Interval.member(n, a)).toBe(Rect.member({ h: n, v: 0 }, row(a)));
    }),
  );
});

test("factor and chop partition a rectangle", () => {
  fc.assert(
    fc.property(rect, rect, point, (r, by, delta) => {
      const pieces = Rect.factor(r, by, delta.h, delta.v);
      expect(pieces[2]).toEqual(Rect.meet(r, by));
      expectOrderedPartition(pieces, shapeOf([r]), delta);
      const [above, rest] = Rect.chop("Ver", r, delta.v);
      expect(members(above)).toEqual(members(r).filter((p) => p.v < delta.v));
      expect(members(rest)).toEqual(members(r).filter((p) => p.v >= delta.v));
    }),
  );
});

test("project, pickVertex and pickEdge choose the nearest", () => {
  fc.assert(
    fc.property(solid, point, (r, p) => {
      const nearest = (points: Point.T[]) => Math.min(...points.map((q) => Point.distSquare(p, q)));
      const corners = [Rect.northWest(r), Rect.northEast(r), Rect.southWest(r), Rect.southEast(r)];
      expect(nearest([Rect.project(r, p)])).toBe(nearest(members(r)));
      expect(nearest([Rect.getVertex(Rect.pickVertex(r, p), r)])).toBe(nearest(corners));

      const closed = members(Rect.change(r, 0, 1, 0, 1));
      const sides = {
        W: closed.filter((q) => q.h === r.west),
        E: closed.filter((q) => q.h === r.east),
        N: closed.filter((q) => q.v === r.north),
        S: closed.filter((q) => q.v === r.south),
      };
      expect(nearest(sides[Rect.pickEdge(r, p)])).toBe(nearest(Object.values(sides).flat()));
    }),
  );
});

test("center and mod keep their promises", () => {
  fc.assert(
    fc.property(solid, point, (r, p) => {
      expect(Rect.middle(Rect.center(r, p))).toEqual(p);
      expect(Rect.congruent(Rect.center(r, p), r)).toBe(true);
      const wrapped = members(r).filter(
        (q) => (q.h - p.h) % Rect.horSize(r) === 0 && (q.v - p.v) % Rect.verSize(r) === 0,
      );
      expect([Rect.mod(p, r)]).toEqual(wrapped);
      expect(Rect.locToGlob(r, Rect.globToLoc(r, p))).toEqual(p);
    }),
  );
});

test("edges, corners and axes move as named", () => {
  const r = Rect.fromEdges(1, 5, 2, 8);
  expect(Rect.moveVertex(r, "NE", { h: 2, v: -1 })).toEqual(Rect.fromEdges(1, 7, 1, 8));
  expect(Rect.stretch(r, "Ver", 0, 3)).toEqual(Rect.fromEdges(1, 5, 0, 3));
  expect(Rect.transpose(r)).toEqual(Rect.fromEdges(2, 8, 1, 5));
  expect(Rect.scale(r, -3, 2)).toEqual(Rect.fromEdges(-8, -2, -12, -3));
  expect(Rect.inset(r, 2)).toEqual(Rect.empty);
  expect(Rect.inset(Rect.empty, -2)).toEqual(Rect.empty);
  expect(Rect.diagSizeSquare(r)).toBe(52);
});

test("point arithmetic rounds down and never gives -0", () => {
  expect(Point.div({ h: -7, v: 7 }, 2)).toEqual({ h: -4, v: 3 });
  expect(Point.mod({ h: -7, v: 7 }, -2)).toEqual({ h: -1, v: -1 });
  expect(Point.scale({ h: 0, v: 5 }, -1, 2)).toEqual({ h: 0, v: -3 });
  expect(Point.minus({ h: 0, v: 1 })).toEqual({ h: 0, v: -1 });
  expect(Point.transpose({ h: 1, v: 2 })).toEqual({ h: 2, v: 1 });
  expect(Point.compare({ h: 1, v: 9 }, { h: 2, v: 0 })).toBe(-1);
});

test("what has no answer throws", () => {
  expect(() => Rect.project(Rect.empty, Point.origin)).toThrow("empty");
  expect(() => Rect.mod(Point.origin, Rect.empty)).toThrow("empty");
  expect(() => Point.div(Point.origin, 0)).toThrow("zero");
});
