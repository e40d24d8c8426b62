import fc from "fast-check";
import { expect, test } from "vitest";
import { Path, Point, Rect } from "../src/index.ts";
import { range } from "./model.ts";

const at = Point.fromCoords;

test("each segment starts where the last one ended", () => {
  const path = new Path().moveTo(at(0, 0)).lineTo(at(4, 0)).curveTo(at(6, 1), at(6, 3), at(4, 4));
  expect(path.currentPoint()).toEqual(at(4, 4));
  expect([...path.close().translate(at(1, 1))]).toEqual([
    { kind: "move", points: [at(1, 1)] },
    { kind: "line", points: [at(1, 1), at(5, 1)] },
    { kind: "curve", points: [at(5, 1), at(7, 2), at(7, 4), at(5, 5)] },
    { kind: "close", points: [at(5, 5), at(1, 1)] },
  ]);
  expect(path.boundingBox()).toEqual(Rect.fromSize(7, 5));
});

test("a closed or empty path cannot grow", () => {
  expect(() => new Path().lineTo(at(1, 1))).toThrow("no current point");
  expect(() => new Path().moveTo(at(1, 1)).close().close()).toThrow("no current point");
});

test("a copy goes its own way", () => {
  const path = new Path().moveTo(at(1, 2)).lineTo(at(3, 4));
  const copy = path.copy();
  expect(path.reset().isEmpty()).toBe(true);
  expect([...copy.close()].at(-1)?.points).toEqual([at(3, 4), at(1, 2)]);
});

test("a flattened arc stays within a unit of de Casteljau's", () => {
  const between = (p: Point.T, q: Point.T, t: number) =>
    Point.add(p, Point.mul(Point.sub(q, p), t));
  const onArc = (points: Point.T[], t: number): Point.T =>
    points.length === 1
      ? points[0]!
      : onArc(
          points.slice(1).map((q, i) => between(points[i]!, q, t)),
          t,
        );
  const distance = (x: Point.T, p: Point.T, q: Point.T) => {
    const dot = (x.h - p.h) * (q.h - p.h) + (x.v - p.v) * (q.v - p.v);
    const t = Math.max(0, Math.min(1, dot / Point.distSquare(p, q) || 0));
    return Math.sqrt(Point.distSquare(x, between(p, q, t)));
  };
  const point = fc.record({ h: fc.nat(500), v: fc.nat(500) });
  fc.assert(
    fc.property(point, point, point, point, (p, q, r, s) => {
      const lines = [...new Path().moveTo(p).curveTo(q, r, s).flatten()].slice(1);
      expect(new Set(lines.map(({ kind }) => kind))).toEqual(new Set(["line"]));
      const gaps = range(0, 101).map((i) => {
        const x = onArc([p, q, r, s], i / 100);
        return Math.min(...lines.map(({ points }) => distance(x, points[0], points[1]!)));
      });
      expect(Math.max(...gaps)).toBeLessThan(1);
    }),
  );
});
