import { Interval, Rect, type Region } from "@m3ts/geometry";
import {
  type Accessible,
  type AccessiblePart,
  Cage,
  type Cancel,
  isPlainKey,
  type KeyRec,
  type MouseRec,
  PaintOp,
  type PositionRec,
  type ReshapeRec,
} from "@m3ts/trestle";
import { ListView } from "./ListView.ts";
import { type Painter, TextPainter } from "./Painter.ts";
import { type Cell, type Selector, UniSelector } from "./Selector.ts";

/** The parts of a list, and who hears from it. */
export interface ListOptions<Value> {
  /** A `TextPainter` unless given. */
  readonly painter?: Painter<Value> | undefined;
  /** A `UniSelector` unless given. */
  readonly selector?: Selector | undefined;
  /** For the scroll bar, and `fg` for the line beside it; the theme's unless given. */
  readonly colors?: PaintOp.ColorQuad | undefined;
  /** The first cells. */
  readonly values?: Iterable<Value> | undefined;
  /** Its name for assistive technology. */
  readonly label?: string | undefined;
  /** Called after the user has changed the selection. */
  readonly onSelect?: (() => void) | undefined;
  /** Called when the user double-clicks `cell`, or presses Enter on it. */
  readonly onActivate?: ((cell: Cell) => void) | undefined;
}

// In milliseconds.
const dragScrollPeriod = 50;
const typeAheadPause = 800;

/**
 * A scrolling column of cells of one height, some of them selected. A painter draws the cells, and
 * a selector decides what the mouse and the keys do. Dragging past an end scrolls, and typing the
 * start of a cell's text goes to it.
 */
export class ListVBT<Value = string> extends ListView<Value> {
  /** Tab stops at a list. */
  override focusable = true;
  /** What responds to the user. */
  readonly selector: Selector;
  /** Called after the user has changed the selection. */
  onSelect: (() => void) | undefined;
  /** Called when the user double-clicks `cell`, or presses Enter on it. */
  onActivate: ((cell: Cell) => void) | undefined;
  readonly #label: string | undefined;
  /** The keyboard's place, and the version of the selection that the user left it with. */
  #place: { readonly cell: Cell; readonly version: number } | undefined;
  /** The cell that has the focus ring. */
  #ringed: Cell = 0;
  #press: { last: PositionRec; stop?: Cancel | undefined } | undefined;
  #typed = { prefix: "", time: -Infinity };

  /** Makes a list. */
  constructor(options: ListOptions<Value> = {}) {
    super(options.painter ?? new TextPainter(), options.colors);
    this.selector = (options.selector ?? new UniSelector()).init(this);
    this.onSelect = options.onSelect;
    this.onActivate = options.onActivate;
    this.#label = options.label;
    if (options.values) this.setValues(options.values);
  }

  /** The value of `cell` in words. */
  getText(cell: Cell): string {
    const value = this.getValue(cell);
    return value === undefined ? "" : (this.painter.text?.(value) ?? String(value));
  }

  /** Passes clicks to the selector, from the first button down outside the scroll bar. */
  override mouse(cd: MouseRec): void {
    if (cd.clickType === "FirstDown" && this.locate(cd.cp.pt) === undefined)
      this.#press = { last: cd };
    if (this.#press === undefined) return super.mouse(cd);
    if (cd.clickType === "LastUp") this.#endPress();
    else this.setCage(Cage.fromPosition(cd.cp, { trackOutside: true }));
    const cell = this.#cellUnder(cd);
    if (cell === undefined) return this.#byUser(undefined, () => this.selector.outsideClick(cd));
    const pressed = cd.clickType === "FirstDown";
    this.#byUser(pressed ? cell : undefined, () => this.selector.insideClick(cd, cell));
    if (cd.clickType === "LastUp" && cd.clickCount % 4 === 3) this.onActivate?.(cell);
  }

  /** Passes drags to the selector, and scrolls while the cursor is above or below the list. */
  override position(cd: PositionRec): void {
    const press = this.#press;
    if (press === undefined) return super.position(cd);
    this.setCage(Cage.fromPosition(cd.cp, { trackOutside: true }));
    const [was, now] = [press.last.cp, cd.cp];
    if (was.pt.h === now.pt.h && was.pt.v === now.pt.v && was.gone === now.gone) return;
    press.last = cd;
    const cell = this.#cellUnder(cd);
    if (cell === undefined) this.#byUser(undefined, () => this.selector.outsideDrag(cd));
    else this.#byUser(cell, () => this.selector.insideDrag(cd, cell));
    press.stop ??= this.every(dragScrollPeriod, () => this.#dragScroll(press.last));
  }

  /** Moves by the arrows, the page keys, Home, End and typed text; Enter activates. */
  override key(cd: KeyRec): boolean {
    if (!cd.wentDown || !this.owns() || this.count() === 0 || cd.modifiers.has("Option"))
      return false;
    const at = this.#current();
    const to = this.#destination(cd, at);
    if (to !== undefined) {
      this.scrollToShow(to);
      this.#byUser(to, () => this.selector.keyMove(cd, to));
      return true;
    }
    if (isPlainKey(cd, "Enter")) {
      if (!this.isSelected(at)) this.#byUser(at, () => this.selector.keyMove(cd, at));
      this.onActivate?.(at);
      return this.onActivate !== undefined;
    }
    let used = false;
    this.#byUser(at, () => (used = this.selector.key(cd, at)));
    return used;
  }

  /** The selected cells, a line each. */
  override copy(): string | undefined {
    const cells = this.getAllSelected();
    return cells.length === 0 ? undefined : cells.map((cell) => this.getText(cell)).join("\n");
  }

  /** Ends a press when hidden. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (Rect.isEmpty(cd.new)) this.#endPress();
  }

  /** Paints the cells, and rings the keyboard's place among them. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    if (this.isInert()) this.paintTint(this.domain, PaintOp.themed("veil"));
    const cell = (this.#ringed = this.#current());
    this.paintFocusRing(this.count() === 0 ? this.domain : this.cellRect(cell), this.dip(3));
  }

  /** A list box, with the cells in view as its options. */
  override describe(): Accessible {
    const [{ lo, hi }, current] = [this.visibleCells, this.#current()];
    const option = (cell: Cell): AccessiblePart => ({
      role: "option",
      name: this.getText(cell),
      selected: this.isSelected(cell),
      active: cell === current,
      rect: this.cellRect(cell),
      aria: { posinset: cell + 1, setsize: this.count() },
      activate: () => this.#byUser(cell, () => this.selector.pick(cell)),
    });
    return {
      role: "listbox",
      name: this.#label,
      aria: { multiselectable: this.selector.multiple },
      parts: Array.from({ length: hi - lo }, (_, i) => option(lo + i)),
    };
  }

  /** The keyboard's place may have moved with it. */
  protected override selectionChanged(): void {
    this.#moveRing();
  }

  /** Keeps the keyboard's place on the same value. */
  protected override renumbered(at: Cell, change: number): void {
    if (this.#place === undefined || this.#place.cell < at) return;
    const cell = Math.max(at, this.#place.cell + change);
    this.#place = this.count() === 0 ? undefined : { ...this.#place, cell };
  }

  /** Where the user left the keyboard's place, unless the program has since selected elsewhere. */
  #current(): Cell {
    const place = this.#place;
    const stands =
      place && (place.version === this._selectionVersion || this.isSelected(place.cell));
    const cell = stands ? place.cell : (this.getFirstSelected() ?? place?.cell ?? 0);
    return Math.max(0, Math.min(cell, this.count() - 1));
  }

  /** Runs `act`, which is the user's doing, and moves the keyboard's place to `cell`. */
  #byUser(cell: Cell | undefined, act: () => void): void {
    const [from, version] = [this.#current(), this._selectionVersion];
    act();
    this.#place = { cell: cell ?? from, version: this._selectionVersion };
    this.#moveRing();
    if (this._selectionVersion !== version) this.onSelect?.();
  }

  #moveRing(): void {
    const [from, to] = [this.#ringed, this.#current()];
    this.#ringed = to;
    if (from !== to && this.focusVisible) for (const cell of [from, to]) this._repaintCell(cell);
  }

  #cellUnder({ cp }: PositionRec): Cell | undefined {
    return cp.gone ? undefined : this.cellAt(cp.pt);
  }

  #endPress(): void {
    this.#press?.stop?.();
    this.#press = undefined;
  }

  /** The further the cursor is beyond an end, the more rows go by. */
  #dragScroll(cd: PositionRec): void {
    const { v } = cd.cp.pt;
    const beyond = v - Interval.project(Rect.extent("Ver", this.domain), v);
    if (beyond === 0 || cd.cp.offScreen || this.count() === 0) return;
    const { lo, hi } = this.visibleCells;
    const rows = Math.ceil(Math.abs(beyond) / this.dip(20, "Ver"));
    const cell = beyond < 0 ? Math.max(0, lo - rows) : Math.min(this.count(), hi + rows) - 1;
    this.scrollToShow(cell);
    this.#byUser(cell, () => this.selector.insideDrag(cd, cell));
  }

  /** The cell that `cd` moves to from `at`, if it is a key that moves. */
  #destination(cd: KeyRec, at: Cell): Cell | undefined {
    const page = Math.max(1, Interval.size(this.visibleCells) - 2);
    const untouched = this.getFirstSelected() === undefined && this.#place === undefined;
    const step = new Map([
      ["ArrowUp", -1],
      ["ArrowDown", untouched ? 0 : 1],
      ["PageUp", -page],
      ["PageDown", page],
      ["Home", -Infinity],
      ["End", Infinity],
    ]).get(cd.whatChanged);
    if (step === undefined) return this.#typeAhead(cd, at);
    return Math.max(0, Math.min(this.count() - 1, at + step));
  }

  /** The next cell that starts with what has just been typed. One letter, repeated, goes round. */
  #typeAhead(cd: KeyRec, at: Cell): Cell | undefined {
    const key = cd.whatChanged.toLowerCase();
    const earlier = cd.time - this.#typed.time < typeAheadPause ? this.#typed.prefix : "";
    if (!isPlainKey(cd, cd.whatChanged) || !/^.$/u.test(key) || key + earlier === " ")
      return undefined;
    const prefix = earlier + key;
    this.#typed = { prefix, time: cd.time };
    const search = (start: string, skip: number): Cell | undefined => {
      for (let i = 0; i < this.count(); i++) {
        const cell = (at + skip + i) % this.count();
        if (this.getText(cell).slice(0, start.length).toLowerCase() === start) return cell;
      }
      return undefined;
    };
    const found = search(prefix, earlier === "" && this.isSelected(at) ? 1 : 0);
    return found ?? (prefix.replaceAll(key, "") === "" ? search(key, 1) : undefined);
  }
}
