import type { Axis } from "@m3ts/geometry";
import { HVBar, HVSplit } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { MultiClass } from "./multi/MultiClass.ts";

/** Every other child of a split: the rest are its bars. */
class Panes extends MultiClass {
  readonly #split: HVSplit;

  constructor(split: HVSplit) {
    super();
    this.#split = split;
  }

  override children(): readonly VBT[] {
    return this.#split.children.filter((_, i) => i % 2 === 0);
  }

  override replace(ch: VBT, replacement: VBT | undefined): void {
    const bar = this.#split.succ(ch) ?? this.#split.pred(ch);
    this.#split.replace(ch, replacement);
    if (bar && replacement === undefined) this.#split.delete(bar);
  }

  override insert(pred: VBT | undefined, ch: VBT): void {
    this.#split.insert(pred, ch);
    if (this.#split.numChildren() > 1) this.#split.insert(pred ?? ch, new HVBar());
  }
}

/** A row or a column with a bar to drag between each two children. Edit it with `MultiSplit`. */
export class SplitterVBT extends HVSplit {
  /** Makes a splitter along `axis` with `children`. */
  constructor(axis: Axis.T, children: Iterable<VBT> = []) {
    super(
      axis,
      [...children].flatMap((ch, i) => (i === 0 ? [ch] : [new HVBar(), ch])),
    );
    MultiClass.be(this, new Panes(this));
  }
}
