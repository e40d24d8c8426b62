import { Axis, Interval, Rect } from "@m3ts/geometry";
import { SizeRange, Split, type VBT } from "@m3ts/trestle";
import { divide, feasibleRange, isFeasible, moveDivision, sum } from "./glue.ts";

/** How an `HVSplit` divides its space. */
export interface HVSplitOptions {
  /** Whether `adjust` works, and what it sets survives a change of size; true unless given. */
  readonly adjustable?: boolean;
}

/**
 * A row or a column. Each child starts from its preferred size, or from where `adjust` left it, and
 * is stretched or shrunk in proportion to the room that its shape allows.
 */
export class HVSplit extends Split {
  /** `Hor` for a row, `Ver` for a column. */
  readonly axis: Axis.T;
  /** Whether `adjust` works. */
  readonly adjustable: boolean;
  /** The sizes that `adjust` gave, in millimetres. */
  readonly #adjusted = new WeakMap<VBT, number>();
  /** The far edge of each child, while they are laid out as the tree now stands. */
  #ends: number[] | undefined;

  /** Makes a split along `axis` with `children`, leaving out any that are `undefined`. */
  constructor(
    axis: Axis.T,
    children: Iterable<VBT | undefined> = [],
    { adjustable = true }: HVSplitOptions = {},
  ) {
    super();
    if (axis !== "Hor" && axis !== "Ver")
      throw new RangeError(`An axis is "Hor" or "Ver", not ${JSON.stringify(axis)}.`);
    this.axis = axis;
    this.adjustable = adjustable;
    this.addInitialChildren(children);
  }

  /** The sum of the sizes of the children up to and including `ch`, as they will be after the next frame. */
  division(ch: VBT): number {
    return sum(this.#current().sizes.slice(0, this.index(ch) + 1), (size) => size);
  }

  /**
   * Moves the division after `ch` as near to `totsz` as the shapes allow, resizing the children
   * nearest to it first. Does nothing if the split is infeasible or not adjustable.
   */
  adjust(ch: VBT, totsz: number): void {
    const range = this.feasibleRange(ch);
    if (!this.adjustable || Interval.isEmpty(range) || this.st === undefined) return;
    if (Number.isNaN(totsz)) throw new RangeError("A division cannot be adjusted to NaN.");
    const { ranges, sizes } = this.#current();
    const delta = Interval.project(range, Math.round(totsz)) - this.division(ch);
    moveDivision(ranges, sizes, this.index(ch), delta).forEach((size, i) => {
      this.#adjusted.set(this.children[i]!, size / this.mmToPixels(1, this.axis));
    });
    this.markLayout();
  }

  /** The values that `division(ch)` can take; empty if the split is infeasible. */
  feasibleRange(ch: VBT): Interval.T {
    const { ranges, total } = this.#current();
    return feasibleRange(ranges, total, this.index(ch));
  }

  /** The size of the largest child that would still fit; 0 if the split is infeasible. */
  availSize(): number {
    const { ranges, total } = this.#current();
    return isFeasible(ranges, total) ? total - sum(ranges, ({ lo }) => lo) : 0;
  }

  /** Along the axis, the sum of the children's shapes; across it, what suits them all. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    if (this.numChildren() === 0) return SizeRange.flexible;
    const ranges = this.#ranges(axis === this.axis ? n : 0);
    if (axis === this.axis) {
      return {
        lo: sum(ranges, ({ lo }) => lo),
        pref: sum(ranges, ({ pref }) => pref),
        hi: sum(ranges, ({ hi }) => hi - 1) + 1,
      };
    }
    const sizes = n === 0 ? undefined : this.#divide(ranges, n);
    let [lo, pref, hi] = [0, 0, Infinity];
    this.children.forEach((ch, i) => {
      const range = ch.getShape(axis, sizes?.[i] ?? 0);
      [lo, pref, hi] = [Math.max(lo, range.lo), Math.max(pref, range.pref), Math.min(hi, range.hi)];
    });
    hi = Math.max(hi, lo + 1);
    return { lo, pref: Math.min(pref, hi - 1), hi };
  }

  /** Forgets the children's positions along with their order. */
  protected override childrenChanged(): void {
    this.#ends = undefined;
    super.childrenChanged();
  }

  /** Finds the children by bisection. */
  protected override childrenNear(rect: Rect.T): readonly VBT[] {
    const ends = this.#ends;
    if (ends === undefined) return this.children;
    const { lo, hi } = Rect.extent(this.axis, rect);
    return this.children.slice(firstBeyond(ends, lo), firstBeyond(ends, hi - 1) + 1);
  }

  /** Gives each child its slice of the domain. */
  protected override layout(): void {
    const across = Rect.extent(Axis.other(this.axis), this.domain);
    let edge = Rect.extent(this.axis, this.domain).lo;
    const { sizes } = this.#current();
    const ends = (this.#ends = sizes.map((size) => (edge += size)));
    this.children.slice().forEach((ch, i) => {
      const along = Interval.fromBounds(ends[i]! - sizes[i]!, ends[i]!);
      if (ch.parent === this) this.reshapeChild(ch, Rect.fromAxes(this.axis, along, across));
    });
  }

  #ranges(across: number): SizeRange.T[] {
    return this.children.map((ch) => ch.getShape(this.axis, across));
  }

  #divide(ranges: readonly SizeRange.T[], total: number): number[] {
    const start = this.children.map((ch, i) => {
      const mm = this.#adjusted.get(ch);
      return mm === undefined ? ranges[i]!.pref : Math.round(this.mmToPixels(mm, this.axis));
    });
    return divide(ranges, start, total);
  }

  #current(): { ranges: SizeRange.T[]; sizes: number[]; total: number } {
    const ranges = this.#ranges(Rect.size(Axis.other(this.axis), this.domain));
    const total = Rect.size(this.axis, this.domain);
    return { ranges, sizes: this.#divide(ranges, total), total };
  }
}

/** The index of the first of the ascending `ends` that is greater than `n`. */
function firstBeyond(ends: readonly number[], n: number): number {
  let [lo, hi] = [0, ends.length];
  while (lo < hi) {
    const middle = (lo + hi) >>> 1;
    if (ends[middle]! > n) hi = middle;
    else lo = middle + 1;
  }
  return lo;
}
