// Fonts at the resolution of one screen type, and the oracle that finds them.
import { Rect } from "@m3ts/geometry";
import { Failure } from "../errors.ts";
import type * as Font from "../resources/Font.ts";
import type { DeviceFont, Typesetter } from "../system/Device.ts";
import { facesMatching, nameOfFace, standIns } from "./xlfd.ts";

export { Failure };

/** The widths of this many short strings are remembered per font. */
const cacheSize = 20_000;

/** A face at one resolution. All its measures are in pixels. */
export class T {
  /** The face's traits. */
  readonly face: Font.Face;
  /** The height of a line above the baseline. */
  readonly ascent: number;
  /** The depth of a line below the baseline. */
  readonly descent: number;
  /** What the device draws with. */
  readonly device: DeviceFont;
  readonly #typesetter: Typesetter;
  readonly #advances = new Map<string, number>();

  /** @internal */
  constructor(face: Font.Face, device: DeviceFont, typesetter: Typesetter) {
    const { ascent, descent } = typesetter.extent(device);
    this.face = face;
    this.ascent = Math.ceil(ascent);
    this.descent = Math.ceil(descent);
    this.device = device;
    this.#typesetter = typesetter;
  }

  /** The X name that finds this font again. */
  get name(): string {
    return nameOfFace(this.face);
  }

  /** The distance between baselines. */
  get height(): number {
    return this.ascent + this.descent;
  }

  /** How far `text` moves the pen, with its fraction. Text is not kerned, so advances add up. */
  advance(text: string): number {
    let advance = this.#advances.get(text);
    if (advance === undefined) {
      advance = this.#typesetter.advance(this.device, text);
      if (this.#advances.size >= cacheSize) this.#advances.clear();
      if (text.length <= 200) this.#advances.set(text, advance);
    }
    return advance;
  }

  /** The advance of `text`, rounded up. */
  textWidth(text: string): number {
    return Math.ceil(this.advance(text));
  }

  /** The line box of `text` when the west end of its baseline is at the origin. */
  boundingBox(text: string): Rect.T {
    return Rect.fromEdges(0, this.textWidth(text), -this.ascent, this.descent);
  }
}

/** What `Oracle.match` looks for. */
export interface MatchOptions {
  /** In tenths of a point; 120 unless given. */
  readonly pointSize?: number;
  /** `Roman` unless given. */
  readonly slant?: "Roman" | "Italic" | "Oblique" | "Any";
  /** Such as `"bold"`; any unless given. */
  readonly weightName?: string;
  /** One unless given. */
  readonly maxResults?: number;
}

/** Finds the fonts of one screen type. Every face is scalable, so every size exists. */
export class Oracle {
  readonly #typesetter: Typesetter;
  readonly #pixelsPerPoint: number;
  readonly #stretch: number;
  readonly #families: readonly string[];
  readonly #byFace = new Map<string, T>();
  readonly #byFont = new WeakMap<Font.T, T>();

  /** @internal */
  constructor(typesetter: Typesetter, res: { readonly Hor: number; readonly Ver: number }) {
    this.#typesetter = typesetter;
    this.#pixelsPerPoint = (res.Ver * 25.4) / 72;
    this.#stretch = res.Hor / res.Ver;
    this.#families = [
      ...new Set([...typesetter.families.map((f) => f.toLowerCase()), ...standIns.keys()]),
    ];
  }

  /** Up to `maxResults` names of fonts that fit `pattern`, an X font name with wildcards. */
  list(pattern: string, maxResults = 1): string[] {
    return facesMatching(pattern, this.#families).slice(0, maxResults).map(nameOfFace);
  }

  /** The names of the fonts of `family` that fit `options`. */
  match(family: string, options: MatchOptions = {}): string[] {
    const { pointSize = 120, slant = "Roman", weightName = "*", maxResults = 1 } = options;
    const style = `${weightName}-${{ Roman: "r", Italic: "i", Oblique: "o", Any: "*" }[slant]}`;
    const size = Math.round(pointSize);
    return this.list(
      `-*-${family.replaceAll("-", " ")}-${style}-*-*-*-${size}-*-*-*-*-*-*`,
      maxResults,
    );
  }

  /** The first font that fits `name`. Throws `Failure` if none does. */
  lookup(name: string): T {
    const [face] = facesMatching(name, this.#families);
    if (face === undefined) throw new Failure(`No font matches ${JSON.stringify(name)}.`);
    return this.#open(face);
  }

  /** The font that `font` stands for here. */
  builtIn(font: Font.T): T {
    let found = this.#byFont.get(font);
    if (found === undefined) {
      const [named] = font.names.flatMap((name) => facesMatching(name, this.#families));
      found = this.#open(named ?? font.face);
      this.#byFont.set(font, found);
    }
    return found;
  }

  #open(face: Font.Face): T {
    const wanted = face.family.toLowerCase();
    const key = `${face.size} ${face.weight} ${face.slant} ${wanted}`;
    let font = this.#byFace.get(key);
    if (font === undefined) {
      const own = this.#typesetter.families.find((family) => family.toLowerCase() === wanted);
      const device = {
        family: own ?? standIns.get(wanted) ?? "sans",
        size: Math.round(face.size * this.#pixelsPerPoint * 64) / 64,
        bold: face.weight === "bold",
        italic: face.slant === "Italic",
        stretch: this.#stretch,
      };
      font = new T(face, device, this.#typesetter);
      this.#byFace.set(key, font);
    }
    return font;
  }
}
