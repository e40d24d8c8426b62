/**
 * Sizes in millimetres, whatever the screen's resolution. Each strip is a `RigidVBT`, and its ruler
 * is in a `TranslateVBT`, so it can count from zero wherever it is put.
 * @title RigidVBT, TranslateVBT
 * @group Layout
 * @height 280
 */
import { Rect } from "@m3ts/geometry";
import { HVSplit, RigidVBT, TranslateVBT } from "@m3ts/split";
import { Leaf, PaintOp, type VBT } from "@m3ts/trestle";
import { column } from "../parts.ts";

class Ruler extends Leaf {
  override repaint(): void {
    this.paintTint(this.domain, PaintOp.themed("selection"));
    for (let mm = 0; this.mmToPixels(mm) < this.domain.east; mm++) {
      const h = Math.round(this.mmToPixels(mm));
      const length = this.dip(mm % 10 === 0 ? 16 : mm % 5 === 0 ? 10 : 5);
      const tick = Rect.fromCorner({ h, v: 0 }, this.dip(1), length);
      this.paintTint(tick, PaintOp.themed("accent"));
      const label = { h: h + this.dip(4), v: this.dip(32) };
      if (mm % 10 === 0) this.paintText(label, `${mm}`);
    }
  }
}

function strip(millimetres: number): VBT {
  const ruler = new TranslateVBT(new Ruler());
  const rigid = RigidVBT.fromHV(ruler, millimetres, 12);
  return new HVSplit("Hor", [new Leaf(), rigid, new Leaf()]);
}

export default function rulers(): VBT {
  return column(new Leaf(), strip(30), strip(60), strip(90), new Leaf());
}
