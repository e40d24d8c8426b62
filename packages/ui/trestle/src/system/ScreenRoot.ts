// The VBTs that every screen has above its windows.
import { Path, type Point, Rect, Region } from "@m3ts/geometry";
import * as PaintOp from "../resources/PaintOp.ts";
import { HighlightVBT } from "../vbt/HighlightVBT.ts";
import { Split } from "../vbt/Split.ts";
import { Leaf, type VBT } from "../vbt/VBT.ts";

/** The outline of the usual arrow, in CSS pixels from its tip. */
const arrow = [
  [0, 16],
  [4, 12],
  [7, 19],
  [10, 18],
  [7, 11],
  [12, 11],
] as const;

/** The root of a screen: its highlighter, which also draws the cursor where no device can put it. */
export class ScreenRoot extends HighlightVBT {
  #marker: Point.T | undefined;

  /** Where the drawn cursor is, while the cursor has been warped away from the real mouse. */
  get marker(): Point.T | undefined {
    return this.#marker;
  }

  set marker(pt: Point.T | undefined) {
    this.forceRepaint(this.#markerBounds());
    this.#marker = pt;
    this.forceRepaint(this.#markerBounds());
  }

  override overlay(ch: VBT): Region.T {
    return Region.joinRect(this.#markerBounds(), super.overlay(ch));
  }

  override repaint(region: Region.T): void {
    this.paintTint(this.domain, PaintOp.bg);
    super.repaint(region);
    const tip = this.#marker;
    if (tip === undefined) return;
    const path = new Path().moveTo(tip);
    for (const [h, v] of arrow)
      path.lineTo({ h: tip.h + this.dip(h), v: tip.v + this.dip(v, "Ver") });
    this.stroke(path.close(), { op: PaintOp.bg, width: 2 * this.dip(1) });
    this.fill(path, { op: PaintOp.fg });
  }

  #markerBounds(): Rect.T {
    if (this.#marker === undefined) return Rect.empty;
    return Rect.inset(
      Rect.fromCorner(this.#marker, this.dip(12), this.dip(19, "Ver")),
      -this.dip(3),
    );
  }
}

/** Shows only its last child. */
export class ScreenStack extends Split {
  protected override layout(): void {
    for (const ch of this.children)
      this.reshapeChild(ch, ch === this.pred() ? this.domain : Rect.empty);
  }
}

/** What is behind the windows. */
export class Backdrop extends Leaf {
  override repaint(): void {
    this.paintTint(this.domain, PaintOp.themed("desktop"));
  }
}
