/** A part of some code that names something. */
export interface Link {
  /** Where the name starts in the code's text, in UTF-16 code units. */
  readonly start: number;
  /** Where it ends. */
  readonly end: number;
  /** What it names, in the terms of whoever resolved it. */
  readonly target: string;
}

/** A stretch of a paragraph. Every `text` is plain: it holds no markup of any kind. */
export type Inline =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "code"; readonly text: string; readonly links?: readonly Link[] }
  | { readonly kind: "url"; readonly text: string }
  | { readonly kind: "break" }
  | {
      readonly kind: "emphasis" | "strong" | "subscript" | "superscript";
      readonly content: readonly Inline[];
    };

/** An entry of a list. */
export interface ListItem {
  /** What the entry defines, in a description list. */
  readonly term?: readonly Inline[];
  /** The entry proper. */
  readonly content: readonly Block[];
}

/** A row of a table: its cells. */
export type Row = readonly (readonly Inline[])[];

/**
 * A part of a comment that stands on lines of its own. A `display` is program text, as `code` with
 * its line breaks, and prose among it as `emphasis`. A `verbatim` is any other text whose layout
 * matters.
 */
export type Block =
  | { readonly kind: "paragraph"; readonly content: readonly Inline[] }
  | { readonly kind: "heading"; readonly level: 1 | 2; readonly content: readonly Inline[] }
  | { readonly kind: "display"; readonly content: readonly Inline[] }
  | { readonly kind: "verbatim"; readonly text: string }
  | { readonly kind: "quote"; readonly content: readonly Block[] }
  | { readonly kind: "list"; readonly ordered: boolean; readonly items: readonly ListItem[] }
  | { readonly kind: "table"; readonly head: readonly Row[]; readonly body: readonly Row[] };

/** What a comment says. */
export interface Markup {
  /** The text. */
  readonly blocks: readonly Block[];
  /** The terms under which `\index` files it. */
  readonly indexTerms: readonly string[];
}

/** Groups and environments nested more deeply than this are read as plain text. */
export const maxNesting = 24;

/** The characters of `content`, without their styles. */
export function plainText(content: readonly Inline[]): string {
  return content
    .map((part) => ("text" in part ? part.text : "content" in part ? plainText(part.content) : " "))
    .join("");
}

/** The first sentence of the first paragraph of `blocks`. */
export function firstSentence(blocks: readonly Block[]): Inline[] {
  const sentence: Inline[] = [];
  for (const part of blocks.find((block) => block.kind === "paragraph")?.content ?? []) {
    if (part.kind === "text") {
      const stop = sentenceEnd.exec(part.text);
      if (stop !== null) {
        return [
          ...sentence,
          { kind: "text", text: part.text.slice(0, stop.index + stop[0].length) },
        ];
      }
    }
    sentence.push(part.kind === "break" ? { kind: "text", text: " " } : part);
  }
  return sentence;
}

/** A full stop that ends neither an initial nor a common abbreviation. */
const sentenceEnd = /(?<!\b(?:[A-Z]|e\.g|i\.e|cf|vs|viz|al|resp|Dr|Jr)|\.)[.!?][”)]?(?= |$)/;
