/** A run of text in one style. */
export interface Span {
  readonly text: string;
  readonly style: "plain" | "keyword" | "comment";
}

/** A line of a program, without its labels. */
export interface Line {
  readonly text: string;
  readonly spans: readonly Span[];
}

/** The control words of pseudocode and of most languages, then a comment, then anything else. */
const token =
  /(\b(?:and|begin|break|const|continue|def|do|downto|each|elif|else|elsif|end|for|function|if|in|let|loop|not|or|procedure|repeat|return|then|to|until|var|while)\b)|((?:\/\/|\(\*|#\s).*)|\w+|./gi;

/** A program text whose lines may end in labels, such as `swap a[i], a[j]  @swap`. */
export class Listing {
  readonly lines: readonly Line[];
  readonly #labels = new Map<string, number>();

  /** Drops blank lines at both ends and the common indentation, so `source` can be a template literal. */
  constructor(source: string) {
    const all = source.replaceAll("\t", "    ").split(/\r\n?|\n/);
    const written = (text: string): boolean => text.trim() !== "";
    const kept = all.slice(Math.max(0, all.findIndex(written)), all.findLastIndex(written) + 1);
    const indent = kept
      .filter(written)
      .reduce((least, text) => Math.min(least, text.search(/\S/)), Infinity);
    this.lines = kept.map((line, index) => {
      const text = this.#takeLabels(line.slice(indent), index);
      return { text, spans: spansOf(text) };
    });
  }

  /** The index of the line marked `@label`. */
  lineOf(label: string): number {
    const line = this.#labels.get(label);
    if (line === undefined) throw new Error(`No line is marked @${label}.`);
    return line;
  }

  #takeLabels(line: string, index: number): string {
    const words = line.trimEnd().split(" ");
    // A label needs code before it, which leaves decorators alone.
    const first = words.findIndex((word) => word !== "");
    while (words.length > first + 1 && /^(@\w+)?$/.test(words.at(-1)!)) {
      const label = words.pop()!.slice(1);
      if (this.#labels.has(label)) throw new Error(`Two lines are marked @${label}.`);
      if (label !== "") this.#labels.set(label, index);
    }
    return words.join(" ");
  }
}

function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  for (const [match, keyword, comment] of text.matchAll(token)) {
    const style = keyword ? "keyword" : comment ? "comment" : "plain";
    const before = spans.at(-1)?.style === style ? spans.pop()!.text : "";
    spans.push({ text: before + match, style });
  }
  return spans;
}
