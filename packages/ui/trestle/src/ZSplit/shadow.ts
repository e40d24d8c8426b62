import { Rect } from "@m3ts/geometry";
import type { VBT } from "../vbt/VBT.ts";

/** A shadow is this many translucent sheets, each a little larger than the last. */
const sheets = 10;

/** The extent of the shadow that `rect` casts on `v`. */
export function shadowOf(v: VBT, rect: Rect.T): Rect.T {
  return sheet(v, rect, sheets);
}

/** Paints the shadow that `rect` casts on `v`. */
export function paintShadow(v: VBT, rect: Rect.T): void {
  const color = v.st?.op.color("shadow") ?? 0;
  const opacity = color & 255;
  for (let n = sheets; n > 0; n--) {
    // The outer sheets are the faintest, which softens the edge.
    const share = (2 * (sheets + 1 - n)) / (sheets * (sheets + 1));
    const faint = color - opacity + Math.round(opacity * share);
    v.paintRounded(sheet(v, rect, n), v.dip(n * 1.3 + 3), { zero: faint, one: faint });
  }
}

function sheet(v: VBT, rect: Rect.T, n: number): Rect.T {
  return Rect.isEmpty(rect)
    ? rect
    : Rect.moveV(Rect.inset(rect, -v.dip(n * 1.3)), v.dip(n * 0.6, "Ver"));
}
