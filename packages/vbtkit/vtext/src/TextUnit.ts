// The units that a caret moves by and a click selects: graphemes, words and paragraphs.
import { graphemeAt, Graphemes, sureBoundary } from "./MText/Graphemes.ts";
import type { MText } from "./MText/MText.ts";

/** A kind of unit. A `Word` is a run of letters and digits, of blanks, or of other signs. */
export type T = "Char" | "Word" | "Paragraph" | "All";

/** The characters from `l` up to `r`. */
export interface Extent {
  /** The first index. */
  readonly l: number;
  /** The index after the last. */
  readonly r: number;
}

type Kind = "Letter" | "Blank" | "Newline" | "Sign";

/** The unit that holds the character at `index`. A paragraph includes its new-line. */
export function extent(mtext: MText, index: number, unit: T): Extent {
  switch (unit) {
    case "Char": {
      const { start, end } = graphemeAt(mtext, mtext.clip(index));
      return { l: start, r: end };
    }
    case "Word": {
      const kind = kindAt(mtext, index);
      const { l, r } = extent(mtext, index, "Char");
      if (kind === "Newline") return { l, r: l };
      return { l: skip(mtext, l, -1, kind), r: skip(mtext, r, 1, kind) };
    }
    case "Paragraph": {
      const n = mtext.paragraphAt(index);
      return { l: mtext.paragraphStart(n), r: mtext.paragraphStart(n + 1) };
    }
    case "All":
      return { l: 0, r: mtext.length };
  }
}

/** The index one grapheme before (-1) or after (1) `index`, within the text. */
export function stepChar(mtext: MText, index: number, direction: -1 | 1): number {
  if (direction > 0) return extent(mtext, index, "Char").r;
  return extent(mtext, Math.max(0, mtext.clip(index) - 1), "Char").l;
}

/** The far side of the next word before (-1) or after (1) `index`. A new-line counts as a word. */
export function stepWord(mtext: MText, index: number, direction: -1 | 1): number {
  const near = skip(mtext, mtext.clip(index), direction, "Blank");
  const kind = kindAt(mtext, direction > 0 ? near : Math.max(0, near - 1));
  if (kind !== "Newline") return skip(mtext, near, direction, kind);
  return near === index ? stepChar(mtext, near, direction) : near;
}

/** Passes over the graphemes of `kind`. */
function skip(mtext: MText, from: number, direction: -1 | 1, kind: Kind): number {
  if (direction > 0) {
    const graphemes = graphemeAt(mtext, from);
    while (kindOf(graphemes.text) === kind && graphemes.next());
    return Math.max(from, graphemes.start);
  }
  // Graphemes can only be read forwards, so the way back is taken in stretches.
  for (let end = from; end > 0;) {
    const start = sureBoundary(mtext, Math.max(0, end - 32));
    const graphemes = new Graphemes(mtext, start);
    let afterOther: number | undefined;
    while (graphemes.next() && graphemes.start < end) {
      if (kindOf(graphemes.text) !== kind) afterOther = Math.min(end, graphemes.end);
    }
    if (afterOther !== undefined) return afterOther;
    end = start;
  }
  return 0;
}

function kindAt(mtext: MText, index: number): Kind {
  return kindOf(graphemeAt(mtext, mtext.clip(index)).text);
}

function kindOf(grapheme: string): Kind {
  if (grapheme === "" || grapheme.endsWith("\n")) return "Newline";
  if (/^[\p{L}\p{N}_]/u.test(grapheme)) return "Letter";
  return /^\s/.test(grapheme) ? "Blank" : "Sign";
}
