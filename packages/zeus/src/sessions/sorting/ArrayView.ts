import { Rect } from "@m3ts/geometry";
import type { Accessible, PaintOp } from "@m3ts/trestle";
import { View } from "../../View.ts";
import { between, ink } from "../drawing.ts";
import type { SortEvents } from "./SortArray.ts";

/** An element of the array, as it is shown. */
export interface Item {
  readonly value: number;
  /** Its index, with a fraction while it moves. */
  place: number;
  settled: boolean;
}

/** Follows the array through a sort. A subclass only paints it. */
export abstract class ArrayView extends View<SortEvents> {
  protected items: Item[] = [];
  protected comparisons = 0;
  protected swaps = 0;
  /** What the marked element is to the algorithm. */
  protected role: string | undefined;
  /** The names of the variables that point at each index. */
  protected pointers: Map<number, string[]> = new Map();
  #active: { items: readonly Item[]; op: PaintOp.T } = { items: [], op: ink.amber };
  #marked: Item | undefined;
  #focus = { lo: 0, hi: Infinity };

  constructor() {
    super();
    this.on("load", (values) => {
      this.items = values.map((value, place) => ({ value, place, settled: false }));
      this.comparisons = this.swaps = 0;
      this.#focus = { lo: 0, hi: Infinity };
      this.#marked = this.role = undefined;
    });
    this.on("point", (indices) => {
      this.pointers.clear();
      for (const [name, i] of Object.entries(indices)) {
        this.pointers.set(i, [...(this.pointers.get(i) ?? []), name]);
      }
    });
    this.on("compare", (i, j) => {
      this.comparisons++;
      this.#active = { items: [this.items[i]!, this.items[j]!], op: ink.amber };
    });
    this.on("swap", (i, j) => {
      const [a, b] = [this.items[i]!, this.items[j]!];
      [this.items[i], this.items[j]] = [b, a];
      this.swaps++;
      this.#active = { items: [a, b], op: ink.accent };
      return this.tween((t) => {
        a.place = between(i, j, t);
        b.place = between(j, i, t);
      });
    });
    this.on("focus", (lo, hi) => (this.#focus = { lo, hi }));
    this.on("mark", (i, role) => {
      this.#marked = i === undefined ? undefined : this.items[i];
      this.role = role;
    });
    this.on("settle", (lo, hi) => {
      for (const item of this.items.slice(lo, hi + 1)) item.settled = true;
    });
  }

  override describe(): Accessible {
    return { role: "img", name: this.items.map(({ value }) => value).join(" ") };
  }

  override endrun(): void {
    this.#active = { ...this.#active, items: [] };
    this.pointers.clear();
    this.mark();
  }

  /** The items in the order to paint them: those in play come last, and so on top. */
  protected get layers(): Item[] {
    const inPlay = (item: Item): number => Number(this.#active.items.includes(item));
    return this.items.toSorted((a, b) => inPlay(a) - inPlay(b));
  }

  protected colorOf(item: Item): PaintOp.T {
    if (item.settled) return ink.green;
    if (item === this.#marked) return ink.violet;
    if (this.#active.items.includes(item)) return this.#active.op;
    return item.place >= this.#focus.lo && item.place <= this.#focus.hi ? ink.plain : ink.faint;
  }

  /** The domain less a margin at the sides, and `north` and `south` CSS pixels. */
  protected plot(north: number, south: number): Rect.T {
    const side = this.dip(12);
    return Rect.change(this.domain, side, -side, this.dip(north), -this.dip(south));
  }
}
