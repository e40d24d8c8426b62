import type { KeyRec, MouseRec, PositionRec } from "@m3ts/trestle";

/** The number of a cell in a list. The first is 0. */
export type Cell = number;

/** What a selector can do to its list. */
export interface Selectable {
  /** How many cells there are. */
  count(): number;
  /** Whether `cell` is selected. */
  isSelected(cell: Cell): boolean;
  /** Selects or deselects `cell`. */
  select(cell: Cell, selected: boolean): void;
  /** Selects or deselects `from`, `to` and everything between. */
  selectRange(from: Cell, to: Cell, selected: boolean): void;
  /** Selects `cell` and nothing else. */
  selectOnly(cell: Cell): void;
  /** Deselects everything. */
  selectNone(): void;
}

/** How a `ListVBT` responds to the user. As it stands, not at all. */
export class Selector {
  /** Whether it can select several cells, for assistive technology. */
  readonly multiple: boolean = false;
  #list: Selectable | undefined;

  /** Makes `list` the one that it acts on. A list calls this as it is made. */
  init(list: Selectable): this {
    if (this.#list && this.#list !== list) throw new Error("A selector serves only one list.");
    this.#list = list;
    return this;
  }

  /** The list that it acts on. */
  protected get list(): Selectable {
    if (this.#list) return this.#list;
    throw new Error("This selector has not been given to a list.");
  }

  /** The first button went down in `cell`, or a button changed there during a press. */
  insideClick(_cd: MouseRec, _cell: Cell): void {}

  /** The same, but in no cell. */
  outsideClick(_cd: MouseRec): void {}

  /** During a press, the cursor has moved in `cell`, or has made the list scroll to it. */
  insideDrag(_cd: PositionRec, _cell: Cell): void {}

  /** During a press, the cursor has moved and is in no cell. */
  outsideDrag(_cd: PositionRec): void {}

  /** A key has moved the keyboard's place in the list to `cell`. */
  keyMove(_cd: KeyRec, _cell: Cell): void {}

  /** Some other key went down while that place was `cell`. Returns whether it was used. */
  key(_cd: KeyRec, _cell: Cell): boolean {
    return false;
  }

  /** Assistive technology has chosen `cell`. */
  pick(_cell: Cell): void {}
}

/** Keeps at most one cell selected: the one last clicked, dragged over or moved to. */
export class UniSelector extends Selector {
  /** Selects only `cell`, on the first button down. */
  override insideClick(cd: MouseRec, cell: Cell): void {
    if (cd.clickType === "FirstDown") this.list.selectOnly(cell);
  }

  /** Selects only `cell`. */
  override insideDrag(_cd: PositionRec, cell: Cell): void {
    this.list.selectOnly(cell);
  }

  /** Selects only `cell`. */
  override keyMove(_cd: KeyRec, cell: Cell): void {
    this.list.selectOnly(cell);
  }

  /** The space bar selects `cell`. */
  override key(cd: KeyRec, cell: Cell): boolean {
    if (cd.whatChanged === " ") this.list.selectOnly(cell);
    return cd.whatChanged === " ";
  }

  /** Selects only `cell`. */
  override pick(cell: Cell): void {
    this.list.selectOnly(cell);
  }
}

/**
 * Selects any set of cells. A click selects one cell, and with Shift, Control or Command held it
 * inverts one and leaves the rest. Either way that cell is the anchor, whose state a drag spreads.
 */
export class MultiSelector extends Selector {
  /** It can. */
  override readonly multiple: boolean = true;
  #anchor: Cell | undefined;
  /** How far the drag has come. */
  #reach: Cell = 0;
  /** The cells that the drag has changed, which change back if it retreats. */
  readonly #swept = new Set<Cell>();

  /** Starts a selection, or adds to it, on the first button down. */
  override insideClick(cd: MouseRec, cell: Cell): void {
    if (cd.clickType !== "FirstDown") return;
    if (!cd.modifiers.has("Shift") && !isCommand(cd)) this.list.selectNone();
    this.pick(cell);
  }

  /** A press that starts in no cell takes its anchor from the first cell that it reaches. */
  override outsideClick(cd: MouseRec): void {
    if (cd.clickType === "FirstDown") this.#anchor = undefined;
  }

  /** Gives every cell from the anchor to `cell` the anchor's state. */
  override insideDrag(cd: PositionRec, cell: Cell): void {
    const [anchor, list] = [this.#anchor, this.list];
    if (anchor === undefined) {
      if (!cd.modifiers.has("Shift") && !isCommand(cd)) list.selectNone();
      return this.pick(cell);
    }
    const state = list.isSelected(anchor);
    const [lo, hi] = [Math.min(anchor, cell), Math.max(anchor, cell)];
    for (let at = Math.min(cell, this.#reach); at <= Math.max(cell, this.#reach); at++) {
      if (at < lo || at > hi) {
        if (this.#swept.delete(at)) list.select(at, !state);
      } else if (list.isSelected(at) !== state) {
        this.#swept.add(at);
        list.select(at, state);
      }
    }
    this.#reach = cell;
  }

  /** Selects only `cell`; with Shift, from the anchor to it; with Control or Command, nothing new. */
  override keyMove(cd: KeyRec, cell: Cell): void {
    if (isCommand(cd)) return;
    const extend = cd.modifiers.has("Shift") && cd.whatChanged.length > 1;
    if (!extend || this.#anchor === undefined) this.#anchor = cell;
    const [lo, hi] = [Math.min(this.#anchor, cell), Math.max(this.#anchor, cell)];
    if (lo > 0) this.list.selectRange(0, lo - 1, false);
    this.list.selectRange(hi + 1, Infinity, false);
    this.list.selectRange(lo, hi, true);
  }

  /** The space bar inverts `cell`, and Control+A or Command+A selects everything. */
  override key(cd: KeyRec, cell: Cell): boolean {
    if (cd.whatChanged === " ") this.pick(cell);
    else if (cd.whatChanged === "a" && isCommand(cd)) this.list.selectRange(0, Infinity, true);
    else return false;
    return true;
  }

  /** Inverts `cell`, and makes it the anchor. */
  override pick(cell: Cell): void {
    this.#anchor = this.#reach = cell;
    this.#swept.clear();
    this.list.select(cell, !this.list.isSelected(cell));
  }
}

function isCommand({ modifiers }: KeyRec | PositionRec): boolean {
  return modifiers.has("Control") || modifiers.has("Meta");
}
