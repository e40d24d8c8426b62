// Rules for what happens to a child of a ZSplit when the split is reshaped.
import { type Axis, Interval, type Rect } from "@m3ts/geometry";
import type { VBT } from "../vbt/VBT.ts";

/** The new domain of `ch`, which had `prev`, when the split goes from `old` to `next`. */
export type T = (ch: VBT, old: Rect.T, next: Rect.T, prev: Rect.T) => Rect.T;

/** The child fills the split, whatever its shape. */
export const background: T = (_ch, _old, next) => next;

/**
 * Each of `edges` keeps its distance from the same edge of the split. In an axis with one chained
 * edge the child keeps its size, and with none its size and its offset from the north-west corner.
 */
export function chained(...edges: Rect.Edge[]): T {
  return perAxis((axis, old, next, prev) => {
    const lo = edges.includes(axis === "Hor" ? "W" : "N");
    const hi = edges.includes(axis === "Hor" ? "E" : "S");
    const [dlo, dhi] = [next.lo - old.lo, next.hi - old.hi];
    return { lo: prev.lo + (hi && !lo ? dhi : dlo), hi: prev.hi + (hi ? dhi : dlo) };
  });
}

/** The child covers the same fraction of the split as before. */
export const scaled: T = perAxis((_axis, old, next, prev) => {
  const ratio = Interval.size(next) / Interval.size(old);
  const place = (n: number): number => next.lo + Math.round((n - old.lo) * ratio);
  return { lo: place(prev.lo), hi: place(prev.hi) };
});

type AxisRule = (axis: Axis.T, old: Interval.T, next: Interval.T, prev: Interval.T) => Interval.T;

function perAxis(rule: AxisRule): T {
  return (_ch, old, next, prev) => {
    const [hor, ver] = (["Hor", "Ver"] as const).map((axis) =>
      rule(axis, extentOf(axis, old), extentOf(axis, next), extentOf(axis, prev)),
    );
    return { west: hor!.lo, east: hor!.hi, north: ver!.lo, south: ver!.hi };
  };
}

/** Unlike `Rect.extent`, keeps the position of a rectangle that has been squeezed to nothing. */
function extentOf(axis: Axis.T, r: Rect.T): Interval.T {
  return axis === "Hor" ? { lo: r.west, hi: r.east } : { lo: r.north, hi: r.south };
}
