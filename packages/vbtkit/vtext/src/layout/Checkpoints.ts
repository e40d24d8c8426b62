import type { VirtualLine } from "./VTDef.ts";

/** A line start is remembered when it is this many characters past the last one known. */
const spacing = 1024;

/**
 * Known line starts inside long paragraphs, at one width. Where a line begins depends on all of its
 * paragraph before it; with these, only on the text since the last checkpoint.
 */
export class Checkpoints {
  /** Turned lines, in order. The checkpoint is the `to` of each. */
  readonly #lines: VirtualLine[] = [];

  /** The last checkpoint at or before `place`, or else 0. */
  before(place: number): number {
    return this.#lines[this.#countUpTo(place) - 1]?.to ?? 0;
  }

  /** Remembers the end of `line` if it is far enough past `known`. Returns the last start now known. */
  offer(line: VirtualLine, known: number): number {
    if (!line.turned || line.to - known < spacing) return known;
    this.#lines.splice(this.#countUpTo(line.to), 0, line);
    return line.to;
  }

  /** Forgets what may depend on the text from `index` on. */
  forgetFrom(index: number): void {
    while ((this.#lines.at(-1)?.max ?? 0) > index) this.#lines.pop();
  }

  #countUpTo(place: number): number {
    let [lo, hi] = [0, this.#lines.length];
    while (lo < hi) {
      const middle = (lo + hi) >> 1;
      if (this.#lines[middle]!.to <= place) lo = middle + 1;
      else hi = middle;
    }
    return lo;
  }
}
