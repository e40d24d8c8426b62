// The edge of a control. By default it is a rounded hairline in the theme's colours; given a light
// and a dark colour, it is a bevel.
import { type Axis, Path, Rect, Region } from "@m3ts/geometry";
import { PaintOp, type VBT } from "@m3ts/trestle";

/** How something seems to stand to its background. */
export type Style = "Flat" | "Raised" | "Lowered" | "Ridged" | "Chiseled";

/** The room that an edge takes, and its colours if it is a bevel. */
export interface T {
  /** In millimetres. At 0 there is no edge at all. */
  readonly size: number;
  /** The lit and the shaded sides. */
  readonly bevel?: { readonly light: PaintOp.T; readonly dark: PaintOp.T } | undefined;
}

/** A hairline with a little room inside it. */
export const standard: T = { size: 0.5 };

/** No edge. */
export const none: T = { size: 0 };

/** The radius of a hairline's corners, in CSS pixels. */
const radius = 5;

/** The pixels that `shadow` takes on each side of something in `v`. */
export function thickness(v: VBT, shadow: T, axis: Axis.T = "Hor"): number {
  if (!(shadow.size >= 0 && shadow.size < Infinity)) {
    throw new RangeError(`A shadow must be zero or more millimetres, not ${shadow.size}.`);
  }
  return v.dip((shadow.size * 96) / 25.4, axis);
}

/** Fills what an edge around `rect` would enclose. */
export function fill(v: VBT, rect: Rect.T, op: PaintOp.T, shadow: T = standard): void {
  v.paintRounded(rect, shadow.bevel ? 0 : v.dip(radius), op);
}

/** Paints an edge just inside `rect`. */
export function paint(v: VBT, rect: Rect.T, style: Style, shadow: T = standard): void {
  const width = thickness(v, shadow);
  if (style === "Flat" || width === 0) return;
  const isLine = style === "Ridged" || style === "Chiseled";
  if (shadow.bevel === undefined) {
    const op = PaintOp.themed(isLine ? "border" : "controlBorder");
    return v.paintRounded(rect, v.dip(radius), op, v.dip(1));
  }
  const { light, dark } = shadow.bevel;
  const [first, second] = style === "Raised" || style === "Ridged" ? [light, dark] : [dark, light];
  const outer = isLine ? Math.ceil(width / 2) : width;
  paintBevel(v, rect, outer, first, second);
  if (outer < width) paintBevel(v, Rect.inset(rect, outer), width - outer, second, first);
}

function paintBevel(v: VBT, rect: Rect.T, width: number, nw: PaintOp.T, se: PaintOp.T): void {
  const inner = Rect.inset(rect, width);
  v.paintRounded(rect, 0, se, width);
  if (Rect.isEmpty(inner)) return;
  const lit = new Path().moveTo(Rect.southWest(rect));
  for (const corner of [Rect.northWest, Rect.northEast]) lit.lineTo(corner(rect));
  for (const corner of [Rect.northEast, Rect.northWest, Rect.southWest]) lit.lineTo(corner(inner));
  v.fill(lit.close(), { op: nw });
}

/** The corners of `rect`, where a hairline curves in over what it encloses. @internal */
export function footprint(v: VBT, rect: Rect.T): Region.T {
  const r = v.dip(radius);
  const cross = [Rect.change(rect, r, -r, 0, 0), Rect.change(rect, 0, 0, r, -r)];
  return Region.difference(Region.fromRect(rect), Region.fromRects(cross));
}
