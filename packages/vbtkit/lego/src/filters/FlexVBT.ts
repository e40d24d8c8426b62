import type { Axis } from "@m3ts/geometry";
import { Filter, SizeRange, type VBT } from "@m3ts/trestle";

/**
 * Sizes in millimetres. With a `natural` size, what is not given is 0; without one, what is not
 * given is the child's.
 */
export interface FlexRange {
  /** The preferred size. */
  readonly natural?: number | undefined;
  /** How much smaller it can be. */
  readonly shrink?: number | undefined;
  /** How much larger it can be; may be `Infinity`. */
  readonly stretch?: number | undefined;
}

/** A range for each axis in which the child's shape will not do. */
export type FlexShape = Readonly<Partial<Record<Axis.T, FlexRange | undefined>>>;

/** The CSS pixels that `Infinity` stands for. */
const unbounded = 99_999;

/** A filter whose shape is a natural size with some shrink and stretch. */
export class FlexVBT extends Filter {
  /** The child's preferred size and no other. */
  static readonly fixed: FlexShape = {
    Hor: { shrink: 0, stretch: 0 },
    Ver: { shrink: 0, stretch: 0 },
  };
  /** The child's sizes, and anything larger. */
  static readonly stretchy: FlexShape = { Hor: { stretch: Infinity }, Ver: { stretch: Infinity } };
  #shape: FlexShape;

  /** Gives `child` the shape `shape`. */
  constructor(child: VBT | undefined, shape: FlexShape = {}) {
    check(shape);
    super(child);
    this.#shape = shape;
  }

  /** Exactly `width` by `height` millimetres. */
  static rigid(width: number, height: number): FlexShape {
    return { Hor: { natural: width }, Ver: { natural: height } };
  }

  /** Gives `child` the sizes `range` in `axis`, and leaves it its own in the other. */
  static fromAxis(child: VBT | undefined, axis: Axis.T, range: FlexRange): FlexVBT {
    return new FlexVBT(child, { [axis]: range });
  }

  /** The shape that was given. */
  get(): FlexShape {
    return this.#shape;
  }

  /** Changes the shape. */
  set(shape: FlexShape): void {
    check(shape);
    this.#shape = shape;
    this.newShape();
  }

  /** Changes the shape in one axis. */
  setRange(axis: Axis.T, range: FlexRange): void {
    this.set({ ...this.#shape, [axis]: range });
  }

  /** The given sizes in pixels, filled out from the child's. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const { natural, shrink, stretch } = this.#shape[axis] ?? {};
    const pixels = (mm: number): number => this.dip(Math.min((mm * 96) / 25.4, unbounded), axis);
    const base = natural === undefined ? super.shape(axis, n) : SizeRange.fixed(pixels(natural));
    return {
      lo: shrink === undefined ? base.lo : Math.max(0, base.pref - pixels(shrink)),
      pref: base.pref,
      hi: stretch === undefined ? base.hi : base.pref + pixels(stretch) + 1,
    };
  }
}

function check(shape: FlexShape): void {
  for (const range of [shape.Hor, shape.Ver]) {
    for (const part of ["natural", "shrink", "stretch"] as const) {
      const mm = range?.[part] ?? 0;
      if (!(mm >= 0)) throw new RangeError(`A ${part} size cannot be ${mm} millimetres.`);
    }
  }
}
