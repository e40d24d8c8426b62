import { Path, Point } from "@m3ts/geometry";
import { PaintOp, type VBT } from "@m3ts/trestle";

/** Paints a small arrowhead in `v`, around `center`. */
export function paintChevron(v: VBT, center: Point.T, direction: "Down" | "Right"): void {
  const [long, short] = [v.dip(4), v.dip(2)];
  const at = (across: number, along: number): Point.T =>
    Point.add(center, Point.fromAxes(direction === "Down" ? "Ver" : "Hor", along, across));
  const arrow = new Path().moveTo(at(-long, -short)).lineTo(at(0, short)).lineTo(at(long, -short));
  v.stroke(arrow, { op: PaintOp.themed("muted"), width: v.dip(1.6) });
}
