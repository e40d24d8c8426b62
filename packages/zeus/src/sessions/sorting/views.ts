import { type Point, Rect } from "@m3ts/geometry";
import { between, ink, paintDisc, paintLabel, pixel, small } from "../drawing.ts";
import { ArrayView } from "./ArrayView.ts";

/** A bar for each element, as tall as its value, under the counts and over a legend. */
export class BarsView extends ArrayView {
  override repaint(): void {
    const plot = this.plot(24, 60);
    const pitch = Rect.horSize(plot) / this.items.length;
    const gap = pitch > this.dip(4) ? Math.max(1, Math.round(pitch / 8)) : 0;
    const numbered = pitch > this.textWidth(`${this.items.length} `, small);
    for (const item of this.layers) {
      const west = plot.west + item.place * pitch;
      const north = between(plot.south, plot.north, item.value / this.items.length);
      const bar = Rect.fromCorners(pixel(west, north), pixel(west + pitch - gap, plot.south));
      this.paintRounded(bar, Math.min(this.dip(3), pitch / 4), this.colorOf(item));
      const below = pixel(west + (pitch - gap) / 2, plot.south + this.dip(11));
      if (numbered && item.place % 1 === 0) paintLabel(this, below, String(item.value), ink.muted);
    }
    for (const [i, names] of this.pointers) {
      const under = pixel(plot.west + (i + 0.5) * pitch - gap / 2, plot.south + this.dip(26));
      paintLabel(this, under, names.join(" "), ink.accent);
    }
    const counts = `Comparisons: ${this.comparisons}    Swaps: ${this.swaps}`;
    paintLabel(this, pixel(plot.west, this.domain.north + this.dip(8)), counts, ink.muted, 0);
    this.#paintLegend(plot.west, this.domain.south - this.dip(14));
  }

  #paintLegend(west: number, v: number): void {
    const legend = [
      ["compared", ink.amber],
      ["swapped", ink.accent],
      ["in place", ink.green],
      [this.role, ink.violet],
    ] as const;
    let h = west;
    for (const [meaning, op] of legend) {
      if (meaning === undefined) continue;
      paintDisc(this, pixel(h + this.dip(4), v), this.dip(4), op);
      paintLabel(this, pixel(h + this.dip(12), v), meaning, ink.muted, 0);
      h += this.dip(26) + this.textWidth(meaning, small);
    }
  }
}

/** Each element's value against its index. A sorted array lies on the diagonal. */
export class DotsView extends ArrayView {
  override repaint(): void {
    const plot = this.plot(6, 14);
    const { length } = this.items;
    const at = (place: number, value: number): Point.T =>
      pixel(
        between(plot.west, plot.east, (place + 0.5) / length),
        between(plot.south, plot.north, (value - 0.5) / length),
      );
    this.line(at(0, 1), at(length - 1, length), { op: ink.faint, width: this.dip(1) });
    const radius = Math.min(this.dip(6), this.dip(1.5) + Rect.horSize(plot) / length / 4);
    for (const item of this.layers) {
      paintDisc(this, at(item.place, item.value), radius, this.colorOf(item));
    }
  }
}
