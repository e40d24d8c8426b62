import { type Axis, Rect } from "@m3ts/geometry";
import { type Accessible, PaintOp, SizeRange } from "@m3ts/trestle";
import { View } from "../../View.ts";
import { ink, paintLabel, pixel } from "../drawing.ts";
import type { HullEvents, HullFeedback } from "./plane.ts";

/** The stack as a row of cells, with its top at the east. Points go by their place in the order. */
export class StackView extends View<HullEvents, HullFeedback> {
  #order: readonly number[] = [];
  #ranks: number[] = [];
  /** How far the top cell is from its place, from 0 to 1. */
  #away = 0;
  #closed = false;

  constructor() {
    super();
    this.on("load", () => ([this.#ranks, this.#away, this.#closed] = [[], 0, false]));
    this.on("sort", (order) => (this.#order = order));
    this.on("push", (p) => {
      this.#ranks.push(this.#order.indexOf(p));
      return this.tween((t) => (this.#away = 1 - t), { duration: 0.6 });
    });
    this.on("pop", async () => {
      await this.tween((t) => (this.#away = t));
      this.#ranks.pop();
      this.#away = 0;
    });
    this.on("close", () => (this.#closed = true));
  }

  override shape(axis: Axis.T): SizeRange.T {
    return axis === "Hor" ? SizeRange.flexible : SizeRange.fixed(this.dip(38));
  }

  override repaint(): void {
    const [size, pitch, margin] = [this.dip(26), this.dip(30), this.dip(12)];
    // A long stack slides west, so that its top stays in sight.
    const west = Math.min(
      this.domain.west + margin,
      this.domain.east - (this.#ranks.length + 2) * pitch,
    );
    if (this.#ranks.length === 0) {
      paintLabel(this, pixel(west, this.domain.north + size / 2), "empty", ink.muted, 0);
    }
    for (const [i, rank] of this.#ranks.entries()) {
      const away = i === this.#ranks.length - 1 ? this.#away : 0;
      const cell = Rect.fromCorner(
        pixel(west + (i + 2 * away) * pitch, this.domain.north),
        size,
        size,
      );
      this.paintRounded(cell, this.dip(6), this.#closed ? ink.green : ink.accent);
      paintLabel(this, Rect.middle(cell), String(rank), PaintOp.themed("onAccent"));
    }
  }

  override describe(): Accessible {
    return { role: "img", name: `Stack: ${this.#ranks.join(" ") || "empty"}` };
  }
}
