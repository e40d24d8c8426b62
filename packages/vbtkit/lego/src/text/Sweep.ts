import { type Point, Rect } from "@m3ts/geometry";
import type { Cancel, MouseRec, VBT } from "@m3ts/trestle";
import { TextUnit } from "@m3ts/vtext";
import type { Editor } from "./Editor.ts";

/** What one, two and three clicks select by. */
const units = ["Char", "Word", "Paragraph"] as const;

/** Milliseconds between steps while the mouse is held outside the text. */
const scrollPeriod = 50;

/** A selection being made with the mouse, from the press to the release. */
export class Sweep {
  readonly #v: VBT;
  readonly #editor: Editor;
  readonly #unit: TextUnit.T;
  /** Stays selected wherever the mouse goes. */
  readonly #origin: TextUnit.Extent;
  #pt: Point.T;
  #stopScrolling: Cancel | undefined;

  constructor(v: VBT, editor: Editor, { cp: { pt }, clickCount, modifiers }: MouseRec) {
    this.#v = v;
    this.#editor = editor;
    const unit = units[Math.min(clickCount >> 1, units.length - 1)]!;
    this.#unit = unit === "Word" && editor.isSecret ? "All" : unit;
    this.#pt = pt;
    const { anchor } = editor.ends;
    this.#origin = modifiers.has("Shift") ? { l: anchor, r: anchor } : this.#extentAt(pt);
    this.#select();
  }

  /** Extends the selection to `pt`. Outside the text that scrolls, the faster the further out. */
  moveTo(pt: Point.T): void {
    this.#pt = pt;
    if (Rect.member(pt, this.#editor.view.rect)) {
      this.stop();
      this.#select();
    } else if (this.#stopScrolling === undefined) {
      this.#stopScrolling = this.#v.every(scrollPeriod, () => this.#select());
      this.#select();
    }
  }

  /** Ends the scrolling. */
  stop(): void {
    this.#stopScrolling?.();
    this.#stopScrolling = undefined;
  }

  #select(): void {
    const [editor, origin, pt] = [this.#editor, this.#origin, this.#pt];
    const { view } = editor;
    if (this.#unit === "Char") editor.select(origin.l, view.placeAt(pt));
    else {
      const { l, r } = this.#extentAt(pt);
      if (l < origin.l) editor.select(origin.r, { index: l });
      else editor.select(origin.l, { index: Math.max(r, origin.r), trailing: true });
    }
    if (this.#stopScrolling) view.reveal(view.placeAt(pt));
  }

  #extentAt(pt: Point.T): TextUnit.Extent {
    const { mtext, view } = this.#editor;
    if (this.#unit !== "Char") return TextUnit.extent(mtext, view.charAt(pt), this.#unit);
    const { index } = view.placeAt(pt);
    return { l: index, r: index };
  }
}
