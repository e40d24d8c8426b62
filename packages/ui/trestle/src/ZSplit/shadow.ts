// A soft shadow, painted as four corners, four edges and a middle, all cut from one small pixmap.
import { Point, Rect } from "@m3ts/geometry";
import * as PaintOp from "../resources/PaintOp.ts";
import type * as Pixmap from "../resources/Pixmap.ts";
import { RawPixmap } from "../resources/RawPixmap.ts";
import type { ScreenType } from "../screenType/ScreenType.ts";
import type { VBT } from "../vbt/VBT.ts";

// In CSS pixels: how far the shadow fades on each side of the edge, and how far it falls.
const blur = 14;
const drop = 5;

/** The nine pieces for each screen type, by rows. */
const pieces = new WeakMap<ScreenType, Pixmap.T[]>();

/** The extent of the shadow that `rect` casts on `v`. */
export function shadowOf(v: VBT, rect: Rect.T): Rect.T {
  return Rect.isEmpty(rect) ? rect : Rect.moveV(Rect.inset(rect, -v.dip(blur)), v.dip(drop, "Ver"));
}

/** Paints the shadow that `rect` casts on `v`. */
export function paintShadow(v: VBT, rect: Rect.T): void {
  const { st } = v;
  if (st === undefined) return;
  const fade = 2 * v.dip(blur);
  const tiles = pieces.get(st) ?? cut(fade, st.op.color("shadow"));
  pieces.set(st, tiles);
  const outer = shadowOf(v, rect);
  const middle = Rect.middle(outer);
  const hs = [
    outer.west,
    Math.min(outer.west + fade, middle.h),
    Math.max(outer.east - fade, middle.h),
    outer.east,
  ];
  const vs = [
    outer.north,
    Math.min(outer.north + fade, middle.v),
    Math.max(outer.south - fade, middle.v),
    outer.south,
  ];
  tiles.forEach((tile, i) => {
    const [column, row] = [i % 3, Math.floor(i / 3)];
    const anchor = {
      h: column < 2 ? outer.west : outer.east,
      v: row < 2 ? outer.north : outer.south,
    };
    const area = Rect.fromEdges(hs[column]!, hs[column + 1]!, vs[row]!, vs[row + 1]!);
    v.paintTexture(area, PaintOp.copy, tile, Point.sub(anchor, Rect.northWest(tile.raw.bounds)));
  });
}

function cut(fade: number, color: number): Pixmap.T[] {
  const whole = new RawPixmap(32, Rect.fromSize(2 * fade + 1, 2 * fade + 1));
  const opacity = color & 0xff;
  const ramp = (n: number): number => {
    const t = (fade - Math.abs(n - fade)) / fade;
    return t * t * t * (t * (6 * t - 15) + 10);
  };
  for (let v = 0; v <= 2 * fade; v++) {
    for (let h = 0; h <= 2 * fade; h++)
      whole.set({ h, v }, color - opacity + Math.round(opacity * ramp(h) * ramp(v)));
  }
  const spans = [
    [0, fade],
    [fade, fade + 1],
    [fade + 1, 2 * fade + 1],
  ] as const;
  return spans.flatMap(([north, south]) =>
    spans.map(([west, east]) => ({ raw: whole.sub({ west, east, north, south }), dpi: undefined })),
  );
}
