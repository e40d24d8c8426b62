import { type Axis, Rect } from "@m3ts/geometry";
import { SizeRange, Split, type VBT } from "@m3ts/trestle";

/** How a `TSplit` chooses its shape. */
export interface TSplitOptions {
  /** Whether it has the current child's shape, rather than one that suits them all; true unless given. */
  readonly fickle?: boolean;
}

/** A split that shows one child at a time, like the pages behind a row of tabs. */
export class TSplit extends Split {
  readonly #fickle: boolean;
  #current: VBT | undefined;

  /** Makes a split that shows the first of `children`. */
  constructor(children: Iterable<VBT | undefined> = [], { fickle = true }: TSplitOptions = {}) {
    super();
    this.#fickle = fickle;
    this.addInitialChildren(children);
    this.#current = this.succ();
  }

  /** The child that is shown, if any. */
  getCurrent(): VBT | undefined {
    return this.#current;
  }

  /** Shows `ch`, or nothing. */
  setCurrent(ch: VBT | undefined): void {
    if (ch) this.index(ch);
    if (ch === this.#current) return;
    this.#current = ch;
    this.markLayout();
    if (this.#fickle) this.newShape();
  }

  /** Detaches `ch`. If it was shown, nothing is. */
  override delete(ch: VBT): void {
    super.delete(ch);
    if (ch === this.#current) this.setCurrent(undefined);
  }

  /** Puts `replacement` in the place of `ch`, and shows it if `ch` was shown. */
  override replace(ch: VBT, replacement: VBT | undefined): void {
    super.replace(ch, replacement);
    if (ch === this.#current) this.setCurrent(replacement);
  }

  /** The current child's shape if the split is fickle, and otherwise the greatest of each size. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const counted = this.#fickle
      ? this.children.filter((ch) => ch === this.#current)
      : this.children;
    if (counted.length === 0) return SizeRange.flexible;
    return counted
      .map((ch) => ch.getShape(axis, n))
      .reduce((a, b) => ({
        lo: Math.max(a.lo, b.lo),
        pref: Math.max(a.pref, b.pref),
        hi: Math.max(a.hi, b.hi),
      }));
  }

  /** Gives the current child the whole domain, and the others none. */
  protected override layout(): void {
    for (const ch of this.children.slice())
      this.reshapeChild(ch, ch === this.#current ? this.domain : Rect.empty);
  }
}
