import type { Graphemes } from "../MText/Graphemes.ts";
import type { Metrics } from "./VTDef.ts";

const [tab, space, hyphen, del] = [9, 32, 45, 127];

/** Says how each grapheme is shown in one font: as what, how wide, and whether a line may end after it. */
export class Ruler {
  readonly metrics: Metrics;
  readonly tabSize: number;
  /** Shown in place of every grapheme, unless it is empty. */
  readonly mask: string;
  readonly spaceWidth: number;
  readonly #latin = new Float64Array(256).fill(-1);
  readonly #others = new Map<number, number>();

  constructor(metrics: Metrics, tabSize: number, mask: string) {
    this.metrics = metrics;
    this.tabSize = tabSize;
    this.mask = mask;
    this.spaceWidth = metrics.advance(" ");
  }

  /** The width of the current grapheme of `g`, when it begins `x` pixels into a line. */
  width(g: Graphemes, x: number): number {
    const { code } = g;
    if (code === tab && this.mask === "") return this.#tabWidth(x);
    if (g.end - g.start > 1) return this.#measure(g);
    if (code < 256) {
      const known = this.#latin[code]!;
      return known >= 0 ? known : (this.#latin[code] = this.#measure(g));
    }
    let width = this.#others.get(code);
    if (width === undefined) this.#others.set(code, (width = this.#measure(g)));
    return width;
  }

  /** What is drawn for the grapheme: nothing for tabs and new-lines, and `^A` for a control character. */
  glyphs(g: Graphemes): string {
    if (g.isNewline) return "";
    if (this.mask !== "") return this.mask;
    if (g.code === tab || g.code === 0xfeff) return "";
    return this.isControl(g) ? `^${String.fromCharCode(g.code ^ 64)}` : g.text;
  }

  isControl({ code }: Graphemes): boolean {
    return (code < space || code === del) && this.mask === "";
  }

  isBlank({ code }: Graphemes): boolean {
    return (code === space || code === tab) && this.mask === "";
  }

  /** Lines end after blanks and hyphens, and anywhere in Chinese and Japanese, which have no blanks. */
  breaksAfter({ code }: Graphemes): boolean {
    const breaks =
      code === space || code === tab || code === hyphen || (code >= 0x2e80 && code < 0xa000);
    return breaks && this.mask === "";
  }

  /** To the next stop that is at least half a space away, as in CSS. */
  #tabWidth(x: number): number {
    const stop = this.tabSize * this.spaceWidth;
    return stop > 0 ? Math.ceil((x + this.spaceWidth / 2) / stop) * stop - x : 0;
  }

  #measure(g: Graphemes): number {
    const glyphs = this.glyphs(g);
    if (glyphs === "") return 0;
    if (!this.isControl(g)) return this.metrics.advance(glyphs);
    return this.metrics.advance("^") + this.metrics.advance(glyphs[1]!);
  }
}
