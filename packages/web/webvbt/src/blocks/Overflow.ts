import { type Axis } from "@m3ts/geometry";
import { ScrollerVBT, ViewportVBT } from "@m3ts/lego";
import { SizeRange, type VBT } from "@m3ts/trestle";

/** Scrolls a table or a listing sideways when it is too wide, so that the prose around it need not. */
export class Overflow extends ViewportVBT {
  readonly #content: VBT;

  constructor(content: VBT) {
    super(content, { reflow: true });
    this.#content = content;
  }

  /** Any width, and the height of all the content with the bar that it may need. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const { lo, pref } = this.#content.getShape("Hor");
    if (axis === "Hor") return SizeRange.stretchy(pref, 0);
    const bar = this.children.find((ch) => ch instanceof ScrollerVBT && ch.axis === "Hor");
    const height = this.#content.getShape("Ver", n && Math.max(n, lo)).pref;
    return SizeRange.fixed(height + (bar && n > 0 && n < lo ? bar.getShape("Ver").pref : 0));
  }
}
