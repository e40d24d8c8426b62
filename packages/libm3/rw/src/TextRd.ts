import { checkCardinal, EndOfFile } from "./errors.ts";
import { Rd, withoutLineEnd } from "./Rd.ts";

/** A seekable reader on a string. Its positions are that string's indices. */
export class TextRd extends Rd {
  #text: string;
  #index = 0;

  /** Makes a reader at the start of `text`. */
  constructor(text: string) {
    super();
    if (typeof text !== "string") throw new TypeError("TextRd reads a string; BytesRd reads bytes");
    this.#text = text;
  }

  /** The index in the text of the next character. */
  override get index(): number {
    return this.#index;
  }

  /** Always true. */
  override get seekable(): boolean {
    return true;
  }

  /** The length of the text. */
  override length(): number {
    this.checkOpen();
    return this.#text.length;
  }

  /** How far one can read without waiting. The end of the file counts as one. */
  override charsReady(): number {
    return this.length() - this.#index + 1;
  }

  /** The next character, without consuming it; `undefined` at the end. */
  override peekChar(): string | undefined {
    const text = this.#text;
    const at = this.#index;
    if (at >= text.length) this.checkOpen();
    return (text.codePointAt(at) ?? 0) > 0xffff ? text.slice(at, at + 2) : text[at];
  }

  /** Consumes the next character. Throws `EndOfFile` at the end. */
  override getChar(): string {
    const char = this.peekChar();
    if (char === undefined) throw new EndOfFile();
    this.#index += char.length;
    return char;
  }

  /** Steps back over one character, and tells whether there was one. */
  override unGetChar(): boolean {
    this.checkOpen();
    if (this.#index === 0) return false;
    this.#index -= (this.#text.codePointAt(this.#index - 2) ?? 0) > 0xffff ? 2 : 1;
    return true;
  }

  /** Moves to position `index`, or to the end if that comes first. */
  override seek(index: number): void {
    checkCardinal("index", index);
    this.#index = Math.min(index, this.length());
  }

  /** Consumes `count` characters, or all that are left if that is fewer. */
  override getText(count: number = Infinity): string {
    return count === Infinity ? this.#takeTo(this.length()) : super.getText(count);
  }

  /** Consumes a line, and returns it without its `\n` or `\r\n`. Throws `EndOfFile` at the end. */
  override getLine(): string {
    return withoutLineEnd(this.#takeTo(this.#text.indexOf("\n", this.#index) + 1 || this.length()));
  }

  /** Drops the text. */
  protected override release(): void {
    this.#text = "";
  }

  #takeTo(end: number): string {
    const text = this.#text.slice(this.#index, end);
    this.#index = end;
    return text;
  }
}
