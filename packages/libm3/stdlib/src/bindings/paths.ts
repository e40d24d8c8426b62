// The part of RTGeometry.i3 that serves Path.

import { Path, Point, type Rect } from "@m3ts/geometry";
import { pointIn, type WidePoint } from "./plane.ts";

export function geometryNewPath(): Path {
  return new Path();
}

export function geometryMoveTo(path: Path, p: WidePoint): void {
  path.moveTo(pointIn(p));
}

export function geometryLineTo(path: Path, p: WidePoint): void {
  path.lineTo(pointIn(p));
}

export function geometryCurveTo(path: Path, q: WidePoint, r: WidePoint, s: WidePoint): void {
  path.curveTo(pointIn(q), pointIn(r), pointIn(s));
}

export function geometryClose(path: Path): void {
  path.close();
}

export function geometryCurrentPoint(path: Path): Point.T {
  return path.currentPoint();
}

export function geometryIsEmpty(path: Path): boolean {
  return path.isEmpty();
}

export function geometryIsClosed(path: Path): boolean {
  return path.isClosed();
}

export function geometryTranslate(path: Path, delta: WidePoint): Path {
  return path.translate(pointIn(delta));
}

export function geometryFlatten(path: Path): Path {
  return path.flatten();
}

export function geometryBoundingBox(path: Path): Rect.T {
  return path.boundingBox();
}

export function geometrySegments(path: Path): { kind: number; p: Point.T[] }[] {
  return Array.from(path, ({ kind, points }) => ({
    kind: ["move", "line", "close", "curve"].indexOf(kind),
    p: Array.from({ length: 4 }, (_, i) => points[i] ?? Point.origin),
  }));
}
