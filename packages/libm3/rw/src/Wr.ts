/**
 * A writer: a growing sequence of characters, and a position in it. Writing replaces what stands at
 * the position, and extends the sequence at its end. Positions count what the target is made of:
 * the indices of a string, or bytes.
 *
 * A broken target throws `WrFailure`. Using a closed writer is an error.
 */
export abstract class Wr {
  #closed = false;

  /** The position of the next character. */
  abstract get index(): number;

  /** Whether `seek` is allowed. */
  abstract get seekable(): boolean;

  /** Whether output may be held back until `flush`. */
  abstract get buffered(): boolean;

  /** Whether `close` has been called. */
  get closed(): boolean {
    return this.#closed;
  }

  /** The position of the end. */
  abstract length(): number;

  /** Writes `text`. */
  abstract putText(text: string): void;

  /** Writes one character. */
  putChar(char: string): void {
    if (char.length !== ((char.codePointAt(0) ?? 0) > 0xffff ? 2 : 1)) {
      throw new RangeError(`putChar takes one character, not ${JSON.stringify(char)}`);
    }
    this.putText(char);
  }

  /** Moves to position `index`, or to the end if that comes first. */
  abstract seek(index: number): void;

  /** Brings the target up to date. */
  abstract flush(): void;

  /** Flushes, and gives up the target. The writer is closed even if this throws. */
  close(): void {
    if (this.#closed) return;
    try {
      this.flush();
    } finally {
      this.#closed = true;
      this.release?.();
    }
  }

  /** Called once, by `close`, for a writer whose target has to be let go. */
  protected release?(): void;

  /** Throws if the writer is closed. */
  protected checkOpen(): void {
    if (this.#closed) throw new Error("the writer is closed");
  }
}
