import { Rect } from "@m3ts/geometry";
import type { VBT } from "@m3ts/trestle";
import { fill, type Fragment, type Measure, type Piece, toPieces, widest } from "./lines.ts";
import { boxMark, type Prose } from "./prose.ts";

/** A line, in pixels from the corner of its paragraph. */
export interface Line {
  readonly fragments: readonly Fragment[];
  /** How far its alignment moves it east. */
  readonly indent: number;
  readonly north: number;
  readonly baseline: number;
  readonly south: number;
}

/** Prose measured for one screen type, from which lines of any width are made. */
export class Setting {
  readonly #v: VBT;
  readonly #text: string;
  readonly #align: number;
  readonly #hasWords: boolean;
  readonly #pieces: readonly Piece[];
  #last: { readonly width: number; readonly lines: readonly Line[] } | undefined;

  readonly #measure: Measure = ({ box, inline }, text) =>
    box ? box.getShape("Hor").pref : (this.#v.scrnFont(inline.look.font)?.advance(text) ?? 0);

  /** Measures `prose` as `v` would show it. `align` goes from 0, flush left, to 1, flush right. */
  constructor(v: VBT, prose: Prose, align: number) {
    this.#v = v;
    this.#text = prose.text;
    this.#align = align;
    this.#hasWords = prose.text.replaceAll(boxMark, "").trim() !== "";
    this.#pieces = toPieces(prose, this.#measure);
  }

  /** The least width at which no word is cut, or at which no line is broken. */
  width(unbroken: "Words" | "Lines"): number {
    return Math.ceil(widest(this.#pieces, unbroken === "Words" ? "May" : "Must"));
  }

  /** The lines at `width`. */
  lines(width: number): readonly Line[] {
    if (this.#last?.width === width) return this.#last.lines;
    let south = 0;
    // The allowance keeps a sum that is rounded another way from breaking a line that just fits.
    const lines = fill(this.#text, this.#pieces, width + 1e-6, this.#measure).map((fragments) => {
      let [above, below] = [0, 0];
      for (const fragment of fragments) {
        const extent = this.#extent(fragment);
        [above, below] = [Math.max(above, extent.above), Math.max(below, extent.below)];
      }
      const [north, last] = [south, fragments.at(-1)!];
      const indent = Math.floor(Math.max(0, width - last.west - last.width) * this.#align);
      south += above + below;
      return { fragments, indent, north, baseline: north + above, south };
    });
    this.#last = { width, lines };
    return lines;
  }

  /** Where `fragment` of `line` is, or the part of it that has the characters `from` up to `to`. */
  rectOf(line: Line, fragment: Fragment, from = 0, to: number = Infinity): Rect.T {
    const { run } = fragment;
    const { above, below } = run.box ? this.#boxExtent(fragment, run.box) : this.#extent(fragment);
    const edge = (at: number): number => {
      if (at <= fragment.from) return 0;
      if (at >= fragment.to) return fragment.width;
      return this.#measure(run, this.#text.slice(fragment.from, at));
    };
    const west = line.indent + fragment.west;
    return Rect.fromEdges(
      Math.round(west + edge(from)),
      Math.round(west + edge(to)),
      line.baseline - above,
      line.baseline + below,
    );
  }

  /** The room that `fragment` takes above and below the baseline. Its leading is shared between them. */
  #extent(fragment: Fragment): { above: number; below: number } {
    const { box, inline } = fragment.run;
    if (box) {
      // A box must not touch the lines of text around it, but the slices of a picture must touch.
      const clearance = this.#hasWords || inline.seat === "middle" ? this.#v.dip(3, "Ver") : 0;
      const { above, below } = this.#boxExtent(fragment, box);
      return { above: above + clearance, below: below + clearance };
    }
    const { size, leading, rise } = inline.look;
    // A raised or lowered run has no leading, so that it does not push the lines apart.
    const height = this.#v.dip(size * (rise === 0 ? leading : 1), "Ver");
    const above =
      Math.round(height / 2 + this.#v.dip(size * capHeight, "Ver") / 2) + this.#v.dip(rise, "Ver");
    return { above, below: height - above };
  }

  #boxExtent({ run, width }: Fragment, box: VBT): { above: number; below: number } {
    const height = box.getShape("Ver", Math.round(width)).pref;
    const capitals = this.#v.dip(run.inline.look.size * capHeight, "Ver");
    const above = { top: capitals, middle: (height + capitals) >> 1, bottom: height }[
      run.inline.seat ?? "bottom"
    ];
    return { above, below: height - above };
  }
}

/** The height of a capital, as a part of the font's size: near enough for any text face. */
const capHeight = 0.72;
