import type { Axis, Region } from "@m3ts/geometry";
import { PaintOp, type VBT } from "@m3ts/trestle";
import * as Shadow from "../Shadow.ts";
import { PaintedFeedbackVBT } from "./FeedbackVBT.ts";

/** What a `BorderedFeedbackVBT` looks like. */
export interface BorderedFeedbackOptions {
  /** The border's thickness in millimetres; 0.5 unless given. */
  readonly size?: number | undefined;
  /** Its colour when on; the theme's accent unless given. */
  readonly op?: PaintOp.T | undefined;
}

/** A border that is solid when on, faint when excited, and otherwise not there. */
export class BorderedFeedbackVBT extends PaintedFeedbackVBT {
  readonly #edge: Shadow.T;
  readonly #op: PaintOp.T;

  /** Makes a border for `child`, or for a label if that is a string. */
  constructor(child?: VBT | string, options: BorderedFeedbackOptions = {}) {
    super(child);
    this.#edge = { size: options.size ?? 0.5 };
    this.#op = options.op ?? PaintOp.themed("accent");
  }

  /** Paints the child and the border. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    const width = Shadow.thickness(this, this.#edge);
    const op = this.isExcited ? PaintOp.themed("highlight") : this.getState() && this.#op;
    if (op && width > 0) this.paintRounded(this.domain, width, op, width);
  }

  /** The border. */
  protected override insets(axis: Axis.T): readonly [before: number, after: number] {
    const room = Shadow.thickness(this, this.#edge, axis);
    return [room, room];
  }
}
