// From what the markup says to what is read: one string, with its white space settled.
import type { VBT } from "@m3ts/trestle";
import type { Target } from "./Hotspot.ts";
import { ImageVBT } from "./ImageVBT.ts";
import type { Look } from "./Look.ts";

/** Which part of a VBT in a line is level with the text. */
export type Seat = "top" | "middle" | "bottom";

/** A stretch of a paragraph as the markup gives it: text, or a VBT that is set like a word. */
export interface Inline {
  readonly content: string | VBT;
  readonly look: Look;
  readonly target?: Target | undefined;
  readonly seat?: Seat | undefined;
}

/** The characters `from` up to `to` of the prose, which are all set alike. */
export interface Run {
  readonly inline: Inline;
  readonly from: number;
  readonly to: number;
  /** What the run's one character stands for, if it is not text. */
  readonly box: VBT | undefined;
  /** The markup allows a line to end here. */
  readonly breaks: boolean;
}

/** The text of a paragraph, and the runs that cover it. */
export interface Prose {
  readonly text: string;
  readonly runs: readonly Run[];
}

/** Stands in the text for a VBT. */
export const boxMark = "\ufffc";

/** Marks a place where a line may end. */
export const breakMark = "\u200b";

const tabSize = 8;

/** The prose of `inlines`. An image that has nothing to show reads as its `alt` text. */
export function toProse(inlines: readonly Inline[]): Prose {
  const runs: Run[] = [];
  const parts: string[] = [];
  let [length, column, afterSpace] = [0, 0, true];
  const add = (inline: Inline, text: string, box?: VBT, breaks = false): void => {
    runs.push({ inline, from: length, to: (length += text.length), box, breaks });
    parts.push(text);
    if (text !== "") afterSpace = text.endsWith(" ") || text.endsWith("\n");
  };
  const expandTabs = (text: string): string =>
    text.replace(/[^\t\n]+|[\t\n]/g, (part) => {
      const shown = part === "\t" ? " ".repeat(tabSize - (column % tabSize)) : part;
      column = part === "\n" ? 0 : column + shown.length;
      return shown;
    });
  const collapse = (text: string): string =>
    text.replace(/[ \t\n\f\r]+/g, (_, at: number) => (at === 0 && afterSpace ? "" : " "));

  for (const inline of inlines) {
    const content =
      (inline.content instanceof ImageVBT ? inline.content.standIn : undefined) ?? inline.content;
    if (typeof content !== "string") {
      add(inline, boxMark, content);
      continue;
    }
    const stretches = content.replaceAll("\u00ad", "").split(breakMark);
    stretches.forEach((text, i) => {
      const settled = inline.look.verbatim ? expandTabs(text) : collapse(text);
      add(inline, settled, undefined, i < stretches.length - 1);
    });
  }
  return { text: parts.join(""), runs };
}
