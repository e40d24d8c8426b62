import { type Axis, Rect } from "@m3ts/geometry";
import { type Action, ButtonVBT, MenuBtnVBT } from "@m3ts/split";
import type { Cancel, MouseRec, PositionRec, ReshapeRec, SizeRange } from "@m3ts/trestle";
import { FeedbackVBT } from "../feedback/FeedbackVBT.ts";
import { ShadowedFeedbackVBT } from "../feedback/ShadowedFeedbackVBT.ts";
import { MultiClass } from "../multi/MultiClass.ts";
import { autoRepeat } from "./autoRepeat.ts";

function nothing(): void {}

/**
 * A button that leaves its look to a feedback. It is a multi-filter, whose child is the feedback's.
 * It acts when the mouse goes down and up on it, and on Enter or the space bar.
 */
export class SwitchVBT extends ButtonVBT {
  /** What shows the press. */
  readonly feedback: FeedbackVBT;

  /** Makes a switch around `feedback`, or a push button with that label if it is a string. */
  constructor(feedback: FeedbackVBT | string, action: Action = nothing) {
    const face = typeof feedback === "string" ? new ShadowedFeedbackVBT(feedback) : feedback;
    super(face, action);
    this.feedback = face;
    MultiClass.be(this, face);
  }

  /** Excites the feedback. */
  override pre(): void {
    FeedbackVBT.excited(this.feedback);
  }

  /** Returns the feedback to normal. */
  override post(): void {
    FeedbackVBT.normal(this.feedback);
  }

  /** Returns the feedback to normal. */
  override cancel(): void {
    FeedbackVBT.normal(this.feedback);
  }

  /** The feedback's shape. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    return this.feedback.getShape(axis, n);
  }

  /** A switch that is hidden is no longer pointed at. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (Rect.isEmpty(cd.new)) this.feedback.hot = false;
  }

  /** Tells the feedback where the cursor is. */
  protected override hovered(cd: PositionRec): void {
    this.feedback.hot = !cd.cp.gone;
    super.hovered(cd);
  }

  /** Nothing: the feedback is the face. */
  protected override paintFace(): void {}

  /** None. */
  protected override padding(): number {
    return 0;
  }
}

/** A switch that acts as soon as the mouse goes down on it. */
export class QuickSwitchVBT extends SwitchVBT {
  /** Acts on the first button down. */
  protected override clicked(cd: MouseRec): void {
    if (cd.clickType === "FirstDown") this.fire(cd);
  }
}

/** A switch that acts when the mouse goes down on it, and again and again while it is held there. */
export class TrillSwitchVBT extends SwitchVBT {
  #stop: Cancel | undefined;

  /** Stops repeating when hidden. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (Rect.isEmpty(cd.new)) this.#release();
  }

  /** Starts on the first button down, and stops on any other transition. */
  protected override clicked(cd: MouseRec): void {
    this.#release();
    if (cd.clickType !== "FirstDown") return;
    this.feedback.hot = true;
    this.#stop = autoRepeat(this, () => {
      if (this.isInert()) this.#release();
      else if (this.feedback.hot) this.#trill(cd);
    });
    this.#trill(cd);
  }

  /** Pauses while the cursor is away. */
  protected override hovered({ cp }: PositionRec): void {
    this.feedback.hot = !cp.gone;
    this.setReady(this.#stop !== undefined && !cp.gone);
  }

  #trill(cd: MouseRec): void {
    this.fire(cd);
    this.setReady(this.#stop !== undefined);
  }

  #release(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.setReady(false);
  }
}

/** A switch for a menu: it acts when the last button comes up on it, wherever the first went down. */
export class MenuSwitchVBT extends MenuBtnVBT {
  /** What shows the state. The item highlights itself. */
  readonly feedback: FeedbackVBT;

  /** Makes a menu item around `feedback`. */
  constructor(feedback: FeedbackVBT, action: Action = nothing) {
    super(feedback, action);
    this.feedback = feedback;
    MultiClass.be(this, feedback);
  }

  /** Excites the feedback while the item is ready, and returns it to normal after. */
  protected override setReady(ready: boolean): void {
    super.setReady(ready);
    if (ready) FeedbackVBT.excited(this.feedback);
    else FeedbackVBT.normal(this.feedback);
  }

  /** Returns the feedback to normal. */
  override post(): void {
    super.post();
    FeedbackVBT.normal(this.feedback);
  }
}
