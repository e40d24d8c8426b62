// Graphemes are what a reader takes for single characters: a letter with its accents, a flag.
// `Intl.Segmenter` knows them, but takes microseconds for each, so it is asked only where in doubt.
import type { MText } from "./MText.ts";

/** A grapheme of more code units than this is taken as several. */
const maxGrapheme = 1024;

/** Nearly all graphemes are shorter than this. */
const lookahead = 32;

let segmenter: Intl.Segmenter | undefined;
/** For each code unit: 0 until asked about, 1 if solitary, 2 if not. */
let solitude: Uint8Array | undefined;
const firstLengths = new Map<string, number>();

/** Reads the graphemes of a text in order, from a boundary between two. */
export class Graphemes {
  /** Where the current grapheme begins. */
  start: number;
  /** Where it ends. */
  end: number;
  /** Its first code unit. */
  code = 0;
  readonly #mtext: MText;
  #window = "";
  #base: number;
  /** The window is refilled when `start` gets here. */
  #refillAt = 0;

  constructor(mtext: MText, from: number) {
    this.#mtext = mtext;
    this.start = this.end = this.#base = from;
  }

  /** Moves to the next grapheme. At the end of the text, returns false and leaves `start` there. */
  next(): boolean {
    const start = (this.start = this.end);
    if (start >= this.#refillAt) this.#refill();
    const window = this.#window;
    const i = start - this.#base;
    if (i >= window.length) return false;
    this.code = window.charCodeAt(i);
    this.end += i + 1 === window.length || isSureBoundary(window, i + 1) ? 1 : this.#measure(i);
    return true;
  }

  /** The current grapheme. */
  get text(): string {
    const [i, j] = [this.start - this.#base, this.end - this.#base];
    if (j <= this.#window.length) return this.#window.slice(i, j);
    return this.#mtext.getText(this.start, this.end);
  }

  /** Whether the current grapheme is `"\n"` or `"\r\n"`. */
  get isNewline(): boolean {
    return this.code === 10 || (this.code === 13 && this.end - this.start === 2);
  }

  /** The end of what had to be read to delimit the current grapheme. The end of the text counts as one. */
  get examined(): number {
    if (this.isNewline) return this.end;
    const following = (
      this.#window[this.end - this.#base] ?? this.#mtext.getChar(this.end)
    ).charCodeAt(0);
    return this.end + (following >= 0xd800 && following < 0xdc00 ? 2 : 1);
  }

  #refill(): void {
    this.#base = this.start;
    this.#refillAt = this.start + 4 * lookahead;
    this.#window = this.#mtext.getText(this.start, this.#refillAt + lookahead);
  }

  #measure(i: number): number {
    const window = this.#window;
    const limit = Math.min(window.length, i + lookahead);
    let j = i + 2;
    while (j < limit && !isSureBoundary(window, j)) j++;
    const run = window.slice(i, j);
    let length = firstLengths.get(run);
    if (length === undefined) {
      if (firstLengths.size >= 10_000) firstLengths.clear();
      firstLengths.set(run, (length = firstLength(run)));
    }
    if (length < lookahead - 1) return length;
    return firstLength(this.#mtext.getText(this.start, this.start + maxGrapheme));
  }
}

/** A reader whose current grapheme holds the character at `index`. */
export function graphemeAt(mtext: MText, index: number): Graphemes {
  const graphemes = new Graphemes(mtext, sureBoundary(mtext, index));
  while (graphemes.next() && graphemes.end <= index);
  return graphemes;
}

/** The nearest index, at or before `index`, from which graphemes can be read without looking back. */
export function sureBoundary(mtext: MText, index: number): number {
  for (let reach = lookahead; ; reach *= 4) {
    const base = Math.max(0, index - reach);
    const before = mtext.getText(base, index + 1);
    let i = index - base;
    while (i > 0 && !isSureBoundary(before, i)) i--;
    if (i > 0 || base === 0) return base + i;
  }
}

/** Whether a grapheme begins at `i`, whatever surrounds the two code units there. */
function isSureBoundary(text: string, i: number): boolean {
  const before = text.charCodeAt(i - 1);
  return before === 10 || (isSolitary(before) && i < text.length && isSolitary(text.charCodeAt(i)));
}

/** Whether `code` joins neither a letter nor its like, and so no other solitary code unit. */
function isSolitary(code: number): boolean {
  if (code < 0x300) return code !== 13;
  solitude ??= new Uint8Array(0x10000).fill(2, 0xd800, 0xe000);
  if (solitude[code] === 0) {
    const c = String.fromCharCode(code);
    solitude[code] = [`a${c}`, `${c}a`, c + c].every((pair) => firstLength(pair) === 1) ? 1 : 2;
  }
  return solitude[code] === 1;
}

function firstLength(text: string): number {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text).containing(0)!.segment.length;
}
