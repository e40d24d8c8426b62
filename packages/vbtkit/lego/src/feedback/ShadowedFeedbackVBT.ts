import type { Axis, Region } from "@m3ts/geometry";
import { PaintOp, type Theme, type VBT } from "@m3ts/trestle";
import * as Shadow from "../Shadow.ts";
import { PaintedFeedbackVBT } from "./FeedbackVBT.ts";

/** What a `ShadowedFeedbackVBT` looks like. */
export interface ShadowedFeedbackOptions {
  /** `Shadow.standard` unless given. */
  readonly shadow?: Shadow.T | undefined;
  /** Has no face or edge until it is pointed at, pressed or on, as in a toolbar. */
  readonly flat?: boolean | undefined;
  /** CSS pixels between the edge and the child: 10 by 4 around a string, and otherwise none. */
  readonly padding?: Readonly<Record<Axis.T, number>> | undefined;
}

/** The look of a push button: raised when off, and sunk when on or excited. */
export class ShadowedFeedbackVBT extends PaintedFeedbackVBT {
  readonly #shadow: Shadow.T;
  readonly #flat: boolean;
  readonly #padding: Readonly<Record<Axis.T, number>>;

  /** Makes a face for `child`, or for a label if that is a string. */
  constructor(child?: VBT | string, options: ShadowedFeedbackOptions = {}) {
    super(child);
    this.#shadow = options.shadow ?? Shadow.standard;
    this.#flat = options.flat ?? false;
    this.#padding =
      options.padding ?? (typeof child === "string" ? { Hor: 10, Ver: 4 } : { Hor: 0, Ver: 0 });
  }

  /** Paints the face, the child and the edge. */
  override repaint(region: Region.T): void {
    const [face, sunk] = [this.#face(), this.isExcited || this.getState()];
    if (face) Shadow.fill(this, this.domain, PaintOp.themed(face), this.#shadow);
    super.repaint(region);
    if (sunk || !this.#flat)
      Shadow.paint(this, this.domain, sunk ? "Lowered" : "Raised", this.#shadow);
  }

  /** The corners. */
  override overlay(): Region.T {
    return Shadow.footprint(this, this.domain);
  }

  /** The shadow and the padding. */
  protected override insets(axis: Axis.T): readonly [before: number, after: number] {
    const room = Shadow.thickness(this, this.#shadow, axis) + this.dip(this.#padding[axis], axis);
    return [room, room];
  }

  #face(): Theme.Role | undefined {
    if (this.isExcited) return "controlPressed";
    if (this.getState()) return "selection";
    if (this.hot) return "controlHover";
    return this.#flat || this.#shadow.size === 0 ? undefined : "control";
  }
}
