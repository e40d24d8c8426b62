// The shapes that mark points in a drawing, centred on the origin.
import { Interval, Rect, Region } from "@m3ts/geometry";

/** The pixels no further than `radius` from the origin. */
export function dotOf(radius: number): Region.T {
  const reach = Math.floor(radius);
  return Region.fromRects(
    Array.from({ length: 2 * reach + 1 }, (_, row) => {
      const v = row - reach;
      const half = Math.floor(Math.sqrt(radius ** 2 - v ** 2));
      return Rect.fromCorner({ h: -half, v }, 2 * half + 1, 1);
    }),
  );
}

/** A cross whose hairs are a quarter of `radius` thick, and its outline. */
export function crossOf(radius: number): { cross: Region.T; crossBdry: Region.T } {
  const thickness = Math.max(1, Math.round(radius / 4));
  // An odd hair is centred on a pixel and an even one on a corner. The length must agree.
  const length = 2 * radius + (thickness % 2);
  const hair = Rect.fromIntervals(centred(length), centred(thickness));
  const cross = Region.fromRects([hair, Rect.transpose(hair)]);
  return { cross, crossBdry: Region.inset(cross, -1) };
}

function centred(size: number): Interval.T {
  const lo = 0 - Math.floor(size / 2);
  return Interval.fromBounds(lo, lo + size);
}
