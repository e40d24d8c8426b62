import { type Axis, Rect, type Region } from "@m3ts/geometry";
import {
  type Accessible,
  Cursor,
  Filter,
  isPlainKey,
  type KeyRec,
  type MouseRec,
  SizeRange,
  type VBT,
} from "@m3ts/trestle";
import { paintChevron } from "../chevron.ts";
import { Box } from "./Box.ts";
import { firstBaseline } from "./ListItem.ts";
import { type Block, Stack } from "./Stack.ts";

/** In CSS pixels: the room for the arrow. */
const gutter = 20;

/** A title that folds and unfolds the blocks below it. */
export class Zipper extends Stack {
  readonly #handle: Handle;
  readonly #fold: Fold;

  constructor(title: VBT, body: readonly Block[], open: boolean) {
    const fold = new Fold(new Box(new Stack(body), { west: gutter, north: body[0]?.gap ?? 0 }));
    const handle = new Handle(title, fold);
    super([
      { vbt: handle, gap: 0 },
      { vbt: fold, gap: 0 },
    ]);
    this.#handle = handle;
    this.#fold = fold;
    if (open) handle.activate();
  }

  /** Opens every zipper that hides `v`. */
  static unfold(v: VBT): void {
    for (let at = v; at.parent; at = at.parent) {
      const zipper = at.parent;
      if (zipper instanceof Zipper && at === zipper.#fold && !zipper.#fold.open)
        zipper.#handle.activate();
    }
  }

  /** `blocks`, with each heading made a zipper over all up to the next of its level or above. */
  static sections(blocks: readonly Block[]): Block[] {
    const result: Block[] = [];
    for (let start = 0, end = 1; start < blocks.length; start = end++) {
      const { vbt, gap, level } = blocks[start]!;
      if (level !== undefined)
        while (end < blocks.length && (blocks[end]!.level ?? Infinity) > level) end++;
      const body = Zipper.sections(blocks.slice(start + 1, end));
      result.push({ vbt: body.length > 0 ? new Zipper(vbt, body, true) : vbt, gap });
    }
    return result;
  }
}

/** Has no height while it is closed. */
class Fold extends Filter {
  open = false;

  override shape(axis: Axis.T, n: number): SizeRange.T {
    return this.open || axis === "Hor" ? super.shape(axis, n) : SizeRange.fixed(0);
  }
}

/** The title with its arrow. A link in the title keeps its clicks. */
class Handle extends Box {
  override focusable = true;
  readonly #fold: Fold;
  #armed = false;

  constructor(title: VBT, fold: Fold) {
    super(title, { west: gutter });
    this.#fold = fold;
    this.setCursor(Cursor.fromName("pointer"));
  }

  override activate(): void {
    this.#fold.open = !this.#fold.open;
    this.#fold.newShape();
    this.forceRepaint();
  }

  override mouse(cd: MouseRec): void {
    const clicked = this.#armed && cd.clickType === "LastUp" && !cd.cp.gone;
    let under = this.locate(cd.cp.pt);
    while (under?.isSplit() && !under.focusable) under = under.locate(cd.cp.pt);
    this.#armed = cd.clickType === "FirstDown" && cd.whatChanged === "MouseL" && !under?.focusable;
    super.mouse(cd);
    if (clicked) this.activate();
  }

  override key(cd: KeyRec): boolean {
    if (!this.owns() || !isPlainKey(cd, "Enter", " ")) return false;
    this.activate();
    return true;
  }

  override repaint(region: Region.T): void {
    super.repaint(region);
    const h = this.domain.west + this.dip(8);
    const v = (firstBaseline(this) ?? Rect.middle(this.domain).v) - this.dip(6, "Ver");
    paintChevron(this, { h, v }, this.#fold.open ? "Down" : "Right");
    this.paintFocusRing();
  }

  override describe(): Accessible {
    return { role: "button", expanded: this.#fold.open };
  }
}
