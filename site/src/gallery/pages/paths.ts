/**
 * Filled and stroked paths, clipped to regions, and animated. The frame clock runs only while something
 * asks for it.
 * @title Paths and animation
 * @group Painting
 * @height 380
 */
import { Path, Rect, Region } from "@m3ts/geometry";
import { ButtonVBT } from "@m3ts/split";
import { Leaf, PaintOp, type VBT } from "@m3ts/trestle";
import { column, row } from "../parts.ts";

class Star extends Leaf {
  #turn = 0;

  spin(): void {
    const from = this.#turn;
    this.animate((elapsed) => {
      const t = Math.min(1, elapsed / 1200);
      this.#turn = from + (1 - (1 - t) ** 3) * (6 / 7) * Math.PI;
      this.mark();
      return t < 1;
    });
  }

  override repaint(): void {
    const { h, v } = Rect.middle(this.domain);
    const [path, r] = [new Path(), this.dip(130)];
    for (let n = 0; n < 7; n++) {
      const angle = this.#turn + (n * 6 * Math.PI) / 7;
      const pt = { h: h + r * Math.sin(angle), v: v - r * Math.cos(angle) };
      path[n === 0 ? "moveTo" : "lineTo"](pt);
    }
    path.close();

    const [west, east] = Rect.chop("Hor", this.domain, h);
    const op = PaintOp.themed("selection");
    this.clipped(Region.fromRect(west), () => this.fill(path, { op }));
    this.fill(path, { op, wind: "Odd", clip: east });
    this.stroke(path, { op: PaintOp.themed("accent"), width: this.dip(2) });
  }
}

export default function paths(): VBT {
  const star = new Star();
  return column(star, row(new ButtonVBT("Spin", () => star.spin())));
}
