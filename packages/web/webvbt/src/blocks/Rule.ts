import type { Axis } from "@m3ts/geometry";
import { type Accessible, Leaf, PaintOp, SizeRange } from "@m3ts/trestle";

/** A line across the page. */
export class Rule extends Leaf {
  override shape(axis: Axis.T): SizeRange.T {
    return axis === "Hor" ? SizeRange.flexible : SizeRange.fixed(this.dip(1, axis));
  }

  override repaint(): void {
    this.paintTint(this.domain, PaintOp.themed("border"));
  }

  override describe(): Accessible {
    return { role: "separator" };
  }
}
