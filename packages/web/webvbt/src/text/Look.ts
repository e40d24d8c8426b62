import { Font, type Theme } from "@m3ts/trestle";

/** How text is set. Lengths are CSS pixels. */
export interface Traits {
  readonly size: number;
  /** The distance between baselines, as a multiple of `size`. */
  readonly leading: number;
  /** How far above the line's baseline the text stands. */
  readonly rise: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly mono: boolean;
  readonly underline: boolean;
  readonly strike: boolean;
  readonly ink: Theme.Role;
  /** What is painted behind the text. */
  readonly wash: Theme.Role | undefined;
  /** Whether spaces and line ends stand as written. */
  readonly verbatim: boolean;
  readonly wrap: boolean;
}

/** Traits, and the font that they come to. */
export interface Look extends Traits {
  readonly font: Font.T;
}

/** The size of ordinary text. */
export const bodySize = 14;

const body: Traits = {
  size: bodySize,
  leading: 1.55,
  rise: 0,
  bold: false,
  italic: false,
  mono: false,
  underline: false,
  strike: false,
  ink: "fg",
  wash: undefined,
  verbatim: false,
  wrap: true,
};

/** Fixed-width letters look larger than others of their size. */
const monoScale = 0.93;

/** The looks of one page, which share their fonts. */
export class TypeCase {
  /** The look of ordinary text. */
  readonly body: Look;
  readonly #singleFont: boolean;
  readonly #variants = new Map<Look, Map<string, Look>>();
  readonly #fonts = new Map<string, Font.T>();

  /** With `singleFont`, every look has the same fixed-width font. */
  constructor(singleFont: boolean) {
    this.#singleFont = singleFont;
    this.body = this.#make(body, {});
  }

  /** `look` with `changes`. A page has few looks and many uses of each, so they are made once. */
  vary(look: Look, changes: Partial<Traits>): Look {
    const variants = this.#variants.get(look) ?? new Map<string, Look>();
    const key = JSON.stringify(changes);
    const variant = variants.get(key) ?? this.#make(look, changes);
    this.#variants.set(look, variants.set(key, variant));
    return variant;
  }

  #make(traits: Traits, changes: Partial<Traits>): Look {
    const look = { ...traits, ...changes };
    if (this.#singleFont)
      Object.assign(look, { size: bodySize, bold: false, italic: false, mono: true });
    look.size = Math.max(9, Math.min(72, Math.round(look.size)));
    return { ...look, font: this.#font(look) };
  }

  #font({ size, bold, italic, mono }: Traits): Font.T {
    const key = `${size} ${bold} ${italic} ${mono}`;
    let font = this.#fonts.get(key);
    if (font === undefined) {
      font = Font.from({
        family: mono ? "mono" : "sans",
        size: Math.round(size * (mono ? monoScale : 1)) * (72 / 96),
        weight: bold ? "bold" : "medium",
        slant: italic ? "Italic" : "Roman",
      });
      this.#fonts.set(key, font);
    }
    return font;
  }
}
