import { Axis, Rect } from "@m3ts/geometry";
import { type Filter, SizeRange } from "@m3ts/trestle";

/** The pixels that a filter keeps for itself, before and after its child, in one axis. */
export type Insets = (axis: Axis.T) => readonly [before: number, after: number];

/** The shape of the child of `v`, with `insets` around it. */
export function shapeAround(v: Filter, insets: Insets, axis: Axis.T, n: number): SizeRange.T {
  const total = (of: Axis.T): number => insets(of)[0] + insets(of)[1];
  const across = n === 0 ? 0 : Math.max(1, n - total(Axis.other(axis)));
  return SizeRange.add(v.child?.getShape(axis, across) ?? SizeRange.flexible, total(axis));
}

/** What `insets` leave of `rect`. */
export function inside(rect: Rect.T, insets: Insets): Rect.T {
  const [[west, east], [north, south]] = [insets("Hor"), insets("Ver")];
  return Rect.change(rect, west, -east, north, -south);
}
