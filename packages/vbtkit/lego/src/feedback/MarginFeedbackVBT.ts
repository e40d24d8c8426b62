import { type Axis, Path, Rect, type Region } from "@m3ts/geometry";
import { TextVBT } from "@m3ts/split";
import { PaintOp, SizeRange, type Theme, type VBT } from "@m3ts/trestle";
import { PaintedFeedbackVBT } from "./FeedbackVBT.ts";

/** A bare tick, a check box, or a radio button's dot. */
export type Mark = "Check" | "Box" | "Bullet";

// In CSS pixels.
const side = 16;
const before = 4;
const gap = 5;

/** A mark to the left of the child, which shows the state. */
export class MarginFeedbackVBT extends PaintedFeedbackVBT {
  readonly #mark: Mark;

  /** Puts `mark` beside `child`, or beside a label if that is a string. */
  constructor(child?: VBT | string, mark: Mark = "Box") {
    super(typeof child === "string" ? new TextVBT(child, { halign: 0 }) : child);
    this.#mark = mark;
  }

  /** The child's shape, with room for the mark. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const range = super.shape(axis, n);
    const least = axis === "Ver" ? this.dip(side + 2 * before, axis) : 0;
    return SizeRange.add(range, Math.max(0, least - range.pref));
  }

  /** Paints the mark and the child. */
  override repaint(region: Region.T): void {
    const [width, height] = [this.dip(side), this.dip(side, "Ver")];
    const north = (this.domain.north + this.domain.south - height) >> 1;
    this.paintMark(
      Rect.fromCorner({ h: this.domain.west + this.dip(before), v: north }, width, height),
    );
    super.repaint(region);
  }

  /** Paints the mark in `rect`. Override it for a mark of your own. */
  protected paintMark(rect: Rect.T): void {
    const on = this.getState();
    if (this.#mark === "Check") {
      if (on || this.isExcited) this.#paintTick(rect, this.isExcited ? "muted" : "accent");
      return;
    }
    const radius = this.dip(this.#mark === "Box" ? 4 : side);
    const face = on ? "accent" : this.hot ? "controlHover" : "control";
    this.paintRounded(rect, radius, PaintOp.themed(face));
    if (!on) this.paintRounded(rect, radius, PaintOp.themed("muted"), this.dip(1));
    else if (this.#mark === "Box") this.#paintTick(rect, "onAccent");
    else this.paintRounded(Rect.inset(rect, this.dip(5)), radius, PaintOp.themed("onAccent"));
    if (this.isExcited) this.paintRounded(rect, radius, PaintOp.themed(on ? "veil" : "highlight"));
  }

  /** The mark on the left, and a little room on the right. */
  protected override insets(axis: Axis.T): readonly [before: number, after: number] {
    return axis === "Hor" ? [this.dip(before + side + gap), this.dip(before)] : [0, 0];
  }

  #paintTick(rect: Rect.T, role: Theme.Role): void {
    const at = (x: number, y: number): { h: number; v: number } => ({
      h: rect.west + x * Rect.horSize(rect),
      v: rect.north + y * Rect.verSize(rect),
    });
    const tick = new Path().moveTo(at(0.26, 0.52)).lineTo(at(0.43, 0.69)).lineTo(at(0.75, 0.32));
    this.stroke(tick, { op: PaintOp.themed(role), width: this.dip(2) });
  }
}
