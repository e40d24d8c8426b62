import { Axis } from "@m3ts/geometry";
import { Filter, SizeRange, type VBT } from "@m3ts/trestle";

/** A size in millimetres, or the least, preferred and greatest ones. `hi` may be `Infinity`. */
export type RigidRange =
  | number
  | { readonly lo: number; readonly pref: number; readonly hi: number };

/** A range for each axis. In an axis that has none, the child's shape holds. */
export type RigidShape = Readonly<Partial<Record<Axis.T, RigidRange>>>;

/** A filter that has a shape of its own, whatever its child's. */
export class RigidVBT extends Filter {
  readonly #shape: RigidShape;

  /** Gives `child` the shape `shape`. */
  constructor(child: VBT | undefined, shape: RigidShape) {
    for (const [axis, range] of Object.entries<RigidRange | undefined>(shape)) {
      const { lo, pref, hi } = spelledOut(range ?? 0);
      if (!(0 <= lo && lo <= pref && pref <= hi && pref < Infinity)) {
        throw new RangeError(
          `A rigid ${axis} range needs 0 <= lo <= pref <= hi, not ${lo}, ${pref}, ${hi}.`,
        );
      }
    }
    super(child);
    this.#shape = shape;
  }

  /** Makes `child` exactly `width` by `height` millimetres. */
  static fromHV(child: VBT | undefined, width: number, height: number): RigidVBT {
    return new RigidVBT(child, { Hor: width, Ver: height });
  }

  /** The given shape, in pixels. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const range = this.#shape[axis];
    if (range === undefined) {
      const other = Axis.other(axis);
      return super.shape(
        axis,
        n === 0 && this.#shape[other] !== undefined ? this.getShape(other).pref : n,
      );
    }
    const { lo, pref, hi } = spelledOut(range);
    const pixels = (mm: number): number => Math.round(this.mmToPixels(mm, axis));
    if (hi === Infinity) return SizeRange.stretchy(pixels(pref), pixels(lo));
    return { lo: pixels(lo), pref: pixels(pref), hi: pixels(hi) + 1 };
  }
}

function spelledOut(range: RigidRange): Exclude<RigidRange, number> {
  return typeof range === "number" ? { lo: range, pref: range, hi: range } : range;
}
