import type { PaintOp } from "@m3ts/trestle";
import { type Change, mapIndex } from "../MText/MText.ts";

/**
 * How an interval looks.
 *
 * - `Highlight`: on a tinted ground, the theme's `selection` unless given.
 * - `Inverse`: on the accent colour. `Gray`: in the muted colour. `Plain`: only in its own `fg`.
 * - `Underline`, `ThinUnderline`, `Box`: with a line, in the accent colour unless given.
 */
export type IntervalStyle =
  | "Highlight"
  | "Inverse"
  | "Gray"
  | "Plain"
  | "Underline"
  | "ThinUnderline"
  | "Box";

/** How to show an interval. */
export interface IntervalOptions {
  /** `Highlight` unless given. */
  readonly style?: IntervalStyle | undefined;
  /** The colour of the ground or the line. */
  readonly tint?: PaintOp.T | undefined;
  /** The colour of the text. */
  readonly fg?: PaintOp.T | undefined;
  /** Higher layers are painted over lower, and within one, newer over older; 0 unless given. */
  readonly layer?: number | undefined;
}

/** What an interval needs of the VText that shows it. */
export interface IntervalHost {
  clip(index: number): number;
  /** The characters from `left` up to `right` now look different. */
  spoil(left: number, right: number): void;
  remove(interval: Interval): void;
}

/** A marked run of characters. It stays with them through edits, and does not grow at its ends. */
export class Interval {
  readonly #host: IntervalHost;
  #left = 0;
  #right = 0;
  #options: IntervalOptions;

  /** @internal */
  constructor(host: IntervalHost, options: IntervalOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** The index of its first character. */
  get left(): number {
    return this.#left;
  }

  /** The index after its last. */
  get right(): number {
    return this.#right;
  }

  /** How it is shown. */
  get options(): IntervalOptions {
    return this.#options;
  }

  set options(options: IntervalOptions) {
    this.#options = options;
    this.#host.spoil(this.#left, this.#right);
  }

  /** Puts it on the characters from `left` up to `right`. An empty interval does not show. */
  move(left: number, right: number): void {
    const host = this.#host;
    const [l, r] = [host.clip(left), host.clip(right)];
    if (left > right) throw new RangeError(`An interval cannot run from ${left} to ${right}.`);
    // Each character is in the old interval or the new, but not both, between the first two of the
    // four ends or between the last two.
    const ends = [l, r, this.#left, this.#right].toSorted((a, b) => a - b);
    host.spoil(ends[0]!, ends[1]!);
    host.spoil(ends[2]!, ends[3]!);
    [this.#left, this.#right] = [l, r];
  }

  /** Takes it off the text for good. */
  delete(): void {
    this.#host.spoil(this.#left, this.#right);
    this.#host.remove(this);
  }

  /** @internal */
  _follow(change: Change): void {
    this.#left = mapIndex(this.#left, change, "Right");
    this.#right = Math.max(this.#left, mapIndex(this.#right, change, "Left"));
  }
}
