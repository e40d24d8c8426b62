import type { Axis } from "@m3ts/geometry";
import { TextVBT } from "@m3ts/split";
import { Filter, type SizeRange, type VBT } from "@m3ts/trestle";
import { inside, type Insets, shapeAround } from "../filters/insets.ts";

/**
 * A filter that shows what is happening to its child: lastingly through `normal`, and for as long
 * as a press lasts through `excited`. It also holds an on-or-off state. As it stands it shows
 * nothing; a subclass overrides those two methods, and clients call their static namesakes.
 */
export class FeedbackVBT extends Filter {
  #state = false;
  #excited = false;
  #hot = false;
  readonly #insets: Insets = (axis) => this.insets(axis);

  /** Makes a feedback for `child`, or for a label if that is a string. */
  constructor(child?: VBT | string) {
    super(typeof child === "string" ? new TextVBT(child) : child);
  }

  /** Calls the `normal` method of `v`. */
  static normal(v: FeedbackVBT): void {
    v.#excited = false;
    v.normal();
  }

  /** Calls the `excited` method of `v`. */
  static excited(v: FeedbackVBT): void {
    v.#excited = true;
    v.excited();
  }

  /** Shows the lasting look. */
  normal(): void {}

  /** Shows the passing look. */
  excited(): void {}

  /** Whether `excited` was called more recently than `normal`. */
  get isExcited(): boolean {
    return this.#excited;
  }

  /** Whether the cursor is over the switch that this is the feedback of. A change repaints. */
  get hot(): boolean {
    return this.#hot;
  }

  set hot(hot: boolean) {
    if (hot !== this.#hot) this.forceRepaint();
    this.#hot = hot;
  }

  /** What `setState` last recorded; at first, false. */
  getState(): boolean {
    return this.#state;
  }

  /** Records `state`, and calls again whichever of `normal` and `excited` was called last. */
  setState(state: boolean): void {
    this.#state = state;
    if (this.#excited) this.excited();
    else this.normal();
  }

  /** The child's shape, with the insets added. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    return shapeAround(this, this.#insets, axis, n);
  }

  /** The pixels that the feedback keeps for itself on either side of the child; by default none. */
  protected insets(_axis: Axis.T): readonly [before: number, after: number] {
    return [0, 0];
  }

  /** Gives the child what the insets leave. */
  protected override layout(): void {
    if (this.child) this.reshapeChild(this.child, inside(this.domain, this.#insets));
  }
}

/** A feedback whose look is a function of its state: `normal` and `excited` both repaint it. */
export abstract class PaintedFeedbackVBT extends FeedbackVBT {
  /** Repaints. */
  override normal(): void {
    this.forceRepaint();
  }

  /** Repaints. */
  override excited(): void {
    this.forceRepaint();
  }
}
