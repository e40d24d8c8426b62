import * as rope from "./rope.ts";

/** What an edit did: the characters from `begin` up to `oldEnd` became those up to `newEnd`. */
export interface Change {
  /** The first index affected. */
  readonly begin: number;
  /** The end of what was removed, in the text before. */
  readonly oldEnd: number;
  /** The end of what was inserted, in the text now. */
  readonly newEnd: number;
}

/** Where `index` is after `change`. One that the change touches goes to that `side` of the new text. */
export function mapIndex(index: number, change: Change, side: "Left" | "Right"): number {
  const { begin, oldEnd, newEnd } = change;
  if (index < begin) return index;
  if (index > oldEnd || (index === oldEnd && begin < oldEnd)) return index + newEnd - oldEnd;
  return side === "Left" || (index === begin && begin < oldEnd) ? begin : newEnd;
}

/**
 * A mutable text. Each operation takes time logarithmic in its length, plus the characters passed
 * or returned. Indexes count UTF-16 code units, as a string's do, and one past the end means the end.
 *
 * A paragraph is what lies between new-lines (`"\n"` or `"\r\n"`); a view may wrap it into several
 * screen lines.
 */
export class MText {
  #rope: rope.Rope;
  readonly #listeners = new Set<(change: Change) => void>();
  #announcing = false;

  /** Makes a buffer that holds `text`. */
  constructor(text = "") {
    this.#rope = rope.fromText(checkedText(text));
  }

  /** How many characters there are. */
  get length(): number {
    return this.#rope.length;
  }

  /** The character at `index`, or `""` at the end. */
  getChar(index: number): string {
    return this.getText(index, index + 1);
  }

  /** The characters from `begin` up to `end`. */
  getText(begin = 0, end: number = Infinity): string {
    return rope.slice(this.#rope, this.clip(begin), this.clip(end));
  }

  /** Puts `text` in place of the characters from `begin` up to `end`, and tells the listeners. */
  replace(begin: number, end: number, text: string): void {
    const [from, to] = [this.clip(begin), this.clip(end)];
    if (begin > end) throw new RangeError(`A range cannot begin at ${begin} and end at ${end}.`);
    if (this.#announcing) throw new Error("An MText cannot be edited by one of its listeners.");
    if (checkedText(text) === "" && from === to) return;
    this.#rope = rope.replace(this.#rope, from, to, text);
    const change = { begin: from, oldEnd: to, newEnd: from + text.length };
    this.#announcing = true;
    try {
      for (const listener of this.#listeners) listener(change);
    } finally {
      this.#announcing = false;
    }
  }

  /** Calls `listener` after each edit, until the function returned is called. */
  onChange(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** One more than the number of new-lines. */
  get paragraphCount(): number {
    return this.#rope.newlines + 1;
  }

  /** The number, from 0, of the paragraph that `index` is in. */
  paragraphAt(index: number): number {
    return rope.newlinesBefore(this.#rope, this.clip(index));
  }

  /** Where paragraph `n` begins; the end of the text if there is no such paragraph. */
  paragraphStart(n: number): number {
    return checkedIndex(n) > this.#rope.newlines ? this.length : rope.afterNewlines(this.#rope, n);
  }

  /** Where paragraph `n` ends, before its new-line. */
  paragraphEnd(n: number): number {
    if (checkedIndex(n) >= this.#rope.newlines) return this.length;
    const next = this.paragraphStart(n + 1);
    return next - (rope.slice(this.#rope, next - 2, next) === "\r\n" ? 2 : 1);
  }

  /** `index`, or the length if that is less. Throws a `RangeError` if it is no index at all. */
  clip(index: number): number {
    return Math.min(checkedIndex(index), this.#rope.length);
  }

  /** The whole text. */
  toString(): string {
    return this.getText();
  }
}

function checkedIndex(index: number): number {
  if (index >= 0 && Math.floor(index) === index) return index;
  throw new RangeError(`A place in a text is a whole number from 0, not ${index}.`);
}

function checkedText(text: unknown): string {
  if (typeof text === "string") return text;
  throw new TypeError(`An MText holds a string, not a value of type ${typeof text}.`);
}
