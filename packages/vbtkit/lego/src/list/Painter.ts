import { Rect } from "@m3ts/geometry";
import { Font, PaintOp, type VBT } from "@m3ts/trestle";

/** What the cells of a `ListVBT` look like. `v` is the list; a cell not yet set has `undefined`. */
export interface Painter<Value> {
  /** The height of every cell, in pixels. The list remembers it until it is marked or rescreened. */
  height(v: VBT): number;
  /** Paints the cell `r`, or at least the part `bad` of it. */
  paint(v: VBT, r: Rect.T, value: Value | undefined, selected: boolean, bad: Rect.T): void;
  /** Changes the highlighting of the cell `r`, which was painted in the opposite state. */
  select(v: VBT, r: Rect.T, value: Value | undefined, selected: boolean): void;
  /** Paints `r`, where there are no cells. */
  erase(v: VBT, r: Rect.T): void;
  /** A value in words, for assistive technology, type-ahead and the clipboard; else `String` is used. */
  text?(value: Value): string;
}

/** The colours and the font of a `TextPainter`, and how it turns a value into words. */
export interface TextPainterOptions<Value> {
  /** Behind a cell; the theme's background unless given. */
  readonly bg?: PaintOp.T | undefined;
  /** Its text; the theme's foreground unless given. */
  readonly fg?: PaintOp.T | undefined;
  /** Behind a selected cell; the theme's selection unless given. */
  readonly hiliteBg?: PaintOp.T | undefined;
  /** Its text; `fg` unless given. */
  readonly hiliteFg?: PaintOp.T | undefined;
  /** `Font.builtIn` unless given. */
  readonly font?: Font.T | undefined;
  /** `String` unless given. */
  readonly text?: ((value: Value) => string) | undefined;
}

/** The room around the text, in CSS pixels. */
const padding = { Hor: 8, Ver: 3 };

/** Paints each value as a line of text. */
export class TextPainter<Value = string> implements Painter<Value> {
  readonly #plain: PaintOp.ColorQuad;
  readonly #selected: PaintOp.ColorQuad;
  readonly #text: (value: Value) => string;
  #font: Font.T;

  /** Makes a painter. */
  constructor(options: TextPainterOptions<Value> = {}) {
    const { bg = PaintOp.bg, fg = PaintOp.fg, font = Font.builtIn, text = String } = options;
    const { hiliteBg = PaintOp.themed("selection"), hiliteFg = fg } = options;
    this.#plain = PaintOp.makeColorQuad(bg, fg);
    this.#selected = PaintOp.makeColorQuad(hiliteBg, hiliteFg);
    this.#text = text;
    this.#font = font;
  }

  /** Changes the font, and marks `v`, which should be the list. */
  setFont(v: VBT, font: Font.T): void {
    this.#font = font;
    v.mark();
  }

  /** A line of the font, with some room. */
  height(v: VBT): number {
    return (v.scrnFont(this.#font)?.height ?? 0) + 2 * v.dip(padding.Ver, "Ver");
  }

  /** Paints the background and the text. */
  paint(v: VBT, r: Rect.T, value: Value | undefined, selected: boolean, bad: Rect.T): void {
    const colors = selected ? this.#selected : this.#plain;
    v.paintTint(bad, colors.bg);
    if (value === undefined) return;
    const baseline = r.north + v.dip(padding.Ver, "Ver") + (v.scrnFont(this.#font)?.ascent ?? 0);
    // No glyph is narrower than a pixel, so the rest of a very long line need not be measured.
    const text = this.text(value).slice(0, Math.max(256, Rect.horSize(r)));
    v.paintText({ h: r.west + v.dip(padding.Hor), v: baseline }, text, {
      clip: bad,
      font: this.#font,
      op: colors.transparentFg,
    });
  }

  /** Paints the cell again. */
  select(v: VBT, r: Rect.T, value: Value | undefined, selected: boolean): void {
    this.paint(v, r, value, selected, r);
  }

  /** Paints the background. */
  erase(v: VBT, r: Rect.T): void {
    v.paintTint(r, this.#plain.bg);
  }

  /** The words that are painted for `value`. */
  text(value: Value): string {
    return this.#text(value);
  }
}
