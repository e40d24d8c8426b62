import { checkCardinal, EndOfFile } from "./errors.ts";

/**
 * A reader: a sequence of characters, and a position in it. A character is one Unicode code point.
 * Positions count what the source is made of: the indices of a string, or bytes.
 *
 * A broken source throws `RdFailure`. Reading or moving a closed reader is an error.
 */
export abstract class Rd {
  #closed = false;

  /** The position of the next character. */
  abstract get index(): number;

  /** Whether `seek` is allowed. */
  abstract get seekable(): boolean;

  /** Whether the source arrives over time, as from a pipe or a terminal. */
  get intermittent(): boolean {
    return !this.seekable;
  }

  /** Whether `close` has been called. */
  get closed(): boolean {
    return this.#closed;
  }

  /** The position of the end, or `undefined` while that is unknown. */
  abstract length(): number | undefined;

  /** How far one can read without waiting. The end of the file counts as one. */
  abstract charsReady(): number;

  /** The next character, without consuming it; `undefined` at the end. */
  abstract peekChar(): string | undefined;

  /** Consumes the next character. Throws `EndOfFile` at the end. */
  abstract getChar(): string;

  /** Steps back over one character, and tells whether it could. Eight steps are always kept. */
  abstract unGetChar(): boolean;

  /** Moves to position `index`, or to the end if that comes first. */
  abstract seek(index: number): void;

  /** Steps back over up to `count` characters, and returns how many. */
  unGetCharMulti(count: number): number {
    checkCardinal("count", count);
    let done = 0;
    while (done < count && this.unGetChar()) done++;
    return done;
  }

  /** Whether the reader is at its end. An intermittent reader may have to wait to find out. */
  eof(): boolean {
    return this.peekChar() === undefined;
  }

  /** Consumes `count` characters, or all that are left if that is fewer. */
  getText(count: number = Infinity): string {
    this.checkOpen();
    checkCardinal("count", count);
    let text = "";
    for (let i = 0; i < count && !this.eof(); i++) text += this.getChar();
    return text;
  }

  /** Consumes a line, and returns it without its `\n` or `\r\n`. Throws `EndOfFile` at the end. */
  getLine(): string {
    let line = "";
    let char: string;
    do line += char = this.getChar();
    while (char !== "\n" && !this.eof());
    return withoutLineEnd(line);
  }

  /** Consumes the remaining lines, one at a time. */
  *lines(): Generator<string, void, undefined> {
    while (!this.eof()) yield this.getLine();
  }

  /** Gives up the source. The reader is closed even if this throws; closing again does nothing. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.release();
  }

  /** Called once, by `close`, to let go of the source. */
  protected abstract release(): void;

  /** Throws if the reader is closed. */
  protected checkOpen(): void {
    if (this.#closed) throw new Error("the reader is closed");
  }
}

/** A line that was read up to its newline or the end of the file, as `getLine` returns it. */
export function withoutLineEnd(line: string): string {
  if (line === "") throw new EndOfFile();
  if (!line.endsWith("\n")) return line;
  return line.slice(0, line.endsWith("\r\n") ? -2 : -1);
}
