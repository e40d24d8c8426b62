import { type Axis, Point, Rect } from "@m3ts/geometry";
import {
  Filter,
  ReshapeControl,
  type ReshapeRec,
  SizeRange,
  TreeError,
  type VBT,
  ZSplit,
} from "@m3ts/trestle";

/** A corner, or the middle. */
export type Location = "NW" | "NE" | "SW" | "SE" | "Center";

/**
 * Where a subwindow first appears: one of its points at a place, or all four edges. Coordinates are
 * fractions of the parent or, if `absolute`, millimetres from its north-west corner.
 */
export type Placement = { readonly absolute?: boolean | undefined } & (
  | { readonly h: number; readonly v: number; readonly location?: Location | undefined }
  | Rect.T
);

/** Where a subwindow goes, and whether it is there at first. */
export interface ZChildOptions {
  /** The middle of the parent unless given. */
  readonly at?: Placement | undefined;
  /** How it follows the parent's reshaping. Without one it keeps to `at` until the user moves it. */
  readonly shaper?: ReshapeControl.T | undefined;
  /** Whether `insertInto` shows it; true unless given. */
  readonly open?: boolean | undefined;
}

/** A subwindow: a child of a `ZSplit` that knows its own place, and keeps its corner in view. */
export class ZChildVBT extends Filter {
  readonly #options: ZChildOptions;
  /** Whether its place is still the one that `at` gives. */
  #atHome = true;
  /** The size that the user gave it, in millimetres. */
  #grown: Record<Axis.T, number> | undefined;
  #lastFocus: VBT | undefined;

  readonly #control: ReshapeControl.T = (ch, old, next, prev) => {
    const { shaper } = this.#options;
    if (this.#atHome && shaper === undefined) return this.#home(next);
    this.#atHome = false;
    return this.#inView((shaper ?? ReshapeControl.chained("W", "N"))(ch, old, next, prev), next);
  };

  /** Makes a subwindow that shows `child`. */
  constructor(child: VBT | undefined, options: ZChildOptions = {}) {
    super(child);
    this.#options = options;
  }

  /** The nearest subwindow that is `v` or holds it, and is a child of a `ZSplit`. */
  static around(v: VBT | undefined): ZChildVBT | undefined {
    if (v instanceof ZChildVBT && v.parent instanceof ZSplit) return v;
    return v && ZChildVBT.around(v.parent);
  }

  /** Makes it the top child of `split`, with a shadow. */
  insertInto(split: ZSplit): void {
    split.insertAt(this, Point.origin, { alsoMap: this.#options.open ?? true, shadow: true });
  }

  /** Whether it is shown. */
  get isOpen(): boolean {
    return this.parent instanceof ZSplit && this.parent.isMapped(this);
  }

  /** Shows it on top: where the user left it, or with `forcePlace` where it first was. */
  pop(forcePlace = false): void {
    const split = this.#split();
    if (!this.isOpen) this.#lastFocus = this.trestle?.owner();
    if (forcePlace) {
      [this.#atHome, this.#grown] = [true, undefined];
      this.newShape();
      this.#goHome();
    }
    split.lift(this);
    split.map(this);
  }

  /** Hides it. If it has the keyboard focus, that goes back to where it was before `pop`. */
  close(): void {
    if (this.contains(this.trestle?.owner()) && this.#lastFocus?.trestle) this.#lastFocus.acquire();
    this.#lastFocus = undefined;
    this.#split().unmap(this);
  }

  /** Moves and sizes it as the user would, within its shape and so that it can still be reached. */
  moveTo(rect: Rect.T): void {
    const split = this.#split();
    this.#atHome = false;
    if (!Rect.congruent(rect, this.domain)) {
      const mm = (axis: Axis.T): number => Rect.size(axis, rect) / this.mmToPixels(1, axis);
      this.#grown = { Hor: mm("Hor"), Ver: mm("Ver") };
      this.newShape();
    }
    split.moveChild(this, this.#inView(rect, split.getParentDomain()));
  }

  /** The child's shape, but preferring the size that the user gave it. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const range = super.shape(axis, n);
    if (this.#grown === undefined) return range;
    const wanted = Math.round(this.mmToPixels(this.#grown[axis], axis));
    return { ...range, pref: SizeRange.project(range, wanted) };
  }

  /** Goes to its place, which may depend on its size. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (Rect.isEmpty(cd.new) || !(this.parent instanceof ZSplit)) return;
    if (Rect.isEmpty(cd.prev)) this.parent.setReshapeControl(this, this.#control);
    if (this.#atHome) this.#goHome();
  }

  #split(): ZSplit {
    if (this.parent instanceof ZSplit) return this.parent;
    throw new TreeError("A subwindow must be a child of a ZSplit.");
  }

  #goHome(): void {
    const room = this.#split().getParentDomain();
    if (this.st && !Rect.isEmpty(room)) this.#split().moveChild(this, this.#home(room));
  }

  #home(room: Rect.T): Rect.T {
    const { at = { h: 0.5, v: 0.5 } } = this.#options;
    const place = (axis: Axis.T, n: number): number =>
      Rect.extent(axis, room).lo +
      Math.round(at.absolute ? this.mmToPixels(n, axis) : n * Rect.size(axis, room));
    if ("west" in at) {
      const [west, north] = [place("Hor", at.west), place("Ver", at.north)];
      const [east, south] = [place("Hor", at.east), place("Ver", at.south)];
      return this.#inView(
        Rect.fromEdges(west, Math.max(east, west + 1), north, Math.max(south, north + 1)),
        room,
      );
    }
    const { location = "Center" } = at;
    const fit = (axis: Axis.T, n: number): number => {
      const range = this.getShape(axis, n);
      return Math.max(1, range.lo, Math.min(range.pref, Rect.size(axis, room)));
    };
    const width = fit("Hor", 0);
    const height = fit("Ver", width);
    const back = (size: number, side: string): number =>
      location === "Center" ? size >> 1 : location.includes(side) ? size : 0;
    const corner = {
      h: Math.min(place("Hor", at.h) - back(width, "E"), room.east - width),
      v: Math.min(place("Ver", at.v) - back(height, "S"), room.south - height),
    };
    return this.#inView(Rect.fromCorner(corner, width, height), room);
  }

  /** `rect`, moved so that its north-west corner and a little more are in `room`. */
  #inView(rect: Rect.T, room: Rect.T): Rect.T {
    const grip = this.dip(32);
    const h = Math.max(room.west, Math.min(rect.west, room.east - grip));
    const v = Math.max(room.north, Math.min(rect.north, room.south - grip));
    return Rect.moveHV(rect, h - rect.west, v - rect.north);
  }
}
