import { checkCardinal } from "./errors.ts";
import { Wr } from "./Wr.ts";

/** A seekable writer that builds a string. Its positions are that string's indices. */
export class TextWr extends Wr {
  #before = "";
  #after = "";

  /** The index in the text of the next character. */
  override get index(): number {
    return this.#before.length;
  }

  /** Always true. */
  override get seekable(): boolean {
    return true;
  }

  /** Always true: the text leaves the writer only through `toText`. */
  override get buffered(): boolean {
    return true;
  }

  /** The length of the text. */
  override length(): number {
    this.checkOpen();
    return this.#before.length + this.#after.length;
  }

  /** Writes `text`. */
  override putText(text: string): void {
    this.checkOpen();
    this.#before += text;
    if (this.#after !== "") this.#after = this.#after.slice(text.length);
  }

  /** Moves to position `index`, or to the end if that comes first. */
  override seek(index: number): void {
    this.checkOpen();
    checkCardinal("index", index);
    const text = this.#before + this.#after;
    this.#before = text.slice(0, index);
    this.#after = text.slice(index);
  }

  /** Checks that the writer is open; the text is always up to date. */
  override flush(): void {
    this.checkOpen();
  }

  /** Takes the text, and leaves the writer empty. It works on a closed writer too. */
  toText(): string {
    const text = this.#before + this.#after;
    this.#before = this.#after = "";
    return text;
  }
}
