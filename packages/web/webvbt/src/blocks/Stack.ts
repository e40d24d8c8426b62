import { type Axis, Rect } from "@m3ts/geometry";
import { SizeRange, Split, type VBT } from "@m3ts/trestle";
import { within } from "../sorted.ts";

/** A VBT with the space, in CSS pixels, that parts it from the one before. */
export interface Block {
  readonly vbt: VBT;
  readonly gap: number;
  /** From 1 to 6, if it is a heading. */
  readonly level?: number | undefined;
}

/** Blocks one below another, each as wide as the stack and as tall as it then needs to be. */
export class Stack extends Split {
  readonly #blocks: readonly Block[];
  #shown: VBT[] = [];

  /** The gap of the first block is not used. */
  constructor(blocks: readonly Block[]) {
    super();
    this.#blocks = blocks;
    this.addInitialChildren(blocks.map(({ vbt }) => vbt));
  }

  override shape(axis: Axis.T, n: number): SizeRange.T {
    if (axis === "Ver") return SizeRange.fixed(this.#arrange(n, () => {}));
    let [lo, pref] = [0, 0];
    for (const ch of this.children) {
      const range = ch.getShape("Hor");
      [lo, pref] = [Math.max(lo, range.lo), Math.max(pref, range.pref)];
    }
    return SizeRange.stretchy(pref, lo);
  }

  protected override layout(): void {
    const { west, east, north } = this.domain;
    this.#arrange(east - west, (vbt, top, bottom) =>
      this.reshapeChild(vbt, Rect.fromEdges(west, east, north + top, north + bottom)),
    );
    this.#shown = this.children.filter(({ domain }) => !Rect.isEmpty(domain));
  }

  protected override childrenNear(rect: Rect.T): readonly VBT[] {
    return within(this.#shown, rect, ({ domain }) => domain);
  }

  /** Tells `place` where each block goes, and returns the height. Gaps merge across an empty block. */
  #arrange(width: number, place: (vbt: VBT, top: number, bottom: number) => void): number {
    let [v, space] = [0, 0];
    for (const { vbt, gap } of this.#blocks) {
      const height = vbt.getShape("Ver", width).pref;
      space = Math.max(space, gap);
      if (height > 0) [v, space] = [v === 0 ? 0 : v + this.dip(space, "Ver"), 0];
      place(vbt, v, (v += height));
    }
    return v;
  }
}
