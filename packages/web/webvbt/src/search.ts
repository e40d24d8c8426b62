import type { Interval } from "@m3ts/geometry";

/** Where a pattern was found: in which text, and which of its characters. */
export interface Match extends Interval.T {
  readonly text: number;
}

/** Finds a pattern in some texts, ignoring case and the amount of white space. */
export class Finder {
  #last: { readonly pattern: string; readonly match: Match | undefined } | undefined;

  /** The first match of `pattern`; or, if it was the last asked for, the next, going round at the end. */
  find(pattern: string, texts: readonly string[]): Match | undefined {
    const after = this.#last?.pattern === pattern ? this.#last.match : undefined;
    const literal = pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    // A blank at the start is one blank: as a run, it would be rescanned from each of its own blanks.
    const expression = new RegExp(
      literal.replace(/\s+/g, (_, at) => (at === 0 ? "\\s" : "\\s+")),
      "giu",
    );
    let match: Match | undefined;
    for (let step = 0; !match && pattern !== "" && step <= texts.length; step++) {
      const text = ((after?.text ?? 0) + step) % texts.length;
      expression.lastIndex = step === 0 ? (after?.hi ?? 0) : 0;
      const found = expression.exec(texts[text] ?? "");
      if (found) match = { text, lo: found.index, hi: expression.lastIndex };
    }
    this.#last = { pattern, match };
    return match;
  }
}
