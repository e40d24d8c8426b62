import type { Place } from "../Diagnostic.ts";
import { QuakeError } from "./QuakeError.ts";

/** A keyword or a sign has its own spelling as its kind. */
export interface Token {
  readonly kind: string;
  /** The spelling; for a string, its value. */
  readonly text: string;
  readonly place: Place;
}

const keywords = new Set(
  "and contains else end foreach if in is local not or proc readonly return".split(" "),
);
const signs = "$&()+,:=>[]{}";
const blank = /[\s\x1a]+|%[^\r\n]*/y;
const word = /[A-Za-z_][\w.-]*|\d+/y;
const escapes: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  "\n": "",
};

/** Splits a script into tokens of the kinds `<name>`, `<number>`, `<string>` and `<end>`, keywords and signs. */
export class Scanner {
  readonly #text: string;
  readonly #file: string;
  #offset = 0;
  #line = 1;
  #lineStart = 0;

  constructor(text: string, file: string) {
    this.#text = text.replace(/\r\n?/g, "\n");
    this.#file = file;
  }

  next(): Token {
    this.#skipBlanks();
    const place = this.#place();
    const first = this.#text[this.#offset];
    if (first === undefined) return { kind: "<end>", text: "", place };
    if (first === '"') return { kind: "<string>", text: this.#string(place), place };
    const text = signs.includes(first) ? first : this.#match(word);
    if (text === undefined) {
      const character = String.fromCodePoint(this.#text.codePointAt(this.#offset)!);
      const hint = first === "'" || first === "“" ? ': strings are written between " marks' : "";
      throw new QuakeError(
        "quake-syntax",
        `unexpected character ${JSON.stringify(character)}${hint}`,
        place,
      );
    }
    this.#offset += text.length;
    if (signs.includes(first) || keywords.has(text)) return { kind: text, text, place };
    return { kind: first <= "9" ? "<number>" : "<name>", text, place };
  }

  #skipBlanks(): void {
    for (;;) {
      const skipped = this.#match(blank);
      if (skipped !== undefined) {
        this.#advanceTo(this.#offset + skipped.length);
      } else if (this.#text.startsWith("/*", this.#offset)) {
        const end = this.#text.indexOf("*/", this.#offset + 2);
        if (end < 0)
          throw new QuakeError("quake-syntax", "this comment is never closed", this.#place());
        this.#advanceTo(end + 2);
      } else return;
    }
  }

  #string(place: Place): string {
    const start = this.#offset + 1;
    let end = start;
    while (this.#text[end] !== '"') {
      if (end >= this.#text.length)
        throw new QuakeError("quake-syntax", "this string is never closed", place);
      end += this.#text[end] === "\\" ? 2 : 1;
    }
    this.#advanceTo(end + 1);
    return this.#text
      .slice(start, end)
      .replace(/\\(.)/gs, (_, escaped: string) => escapes[escaped] ?? escaped);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.#text)?.[0];
  }

  #advanceTo(end: number): void {
    while (this.#offset < end) {
      if (this.#text[this.#offset++] !== "\n") continue;
      this.#line++;
      this.#lineStart = this.#offset;
    }
  }

  #place(): Place {
    return { file: this.#file, line: this.#line, column: this.#offset - this.#lineStart + 1 };
  }
}
