/** Follows the characters of a text, and knows the line and column of the next one. */
export class LineCounter {
  #line = 1;
  #column = 1;
  #afterReturn = false;

  /** From 1. A line ends with `\n`, `\r\n` or `\r`. */
  get line(): number {
    return this.#line;
  }

  /** From 1, in characters. */
  get column(): number {
    return this.#column;
  }

  /** Counts one character, and returns it. */
  count(char: string): string {
    if (char === "\r" || char === "\n") {
      if (char === "\r" || !this.#afterReturn) this.#line++;
      this.#column = 1;
    } else {
      this.#column++;
    }
    this.#afterReturn = char === "\r";
    return char;
  }
}
