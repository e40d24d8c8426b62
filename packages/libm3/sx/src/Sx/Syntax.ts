import { Fmt } from "@m3ts/fmtlex";
import type { Position } from "./Positions.ts";
import type { Reader } from "./Reader.ts";
import { isBlank } from "./tokens.ts";
import type { List } from "./values.ts";

/**
 * Reads what follows its character, which stood at `start` and has been consumed. The expressions
 * that it returns are spliced into the list being read: none for a comment, and usually one.
 */
export type ReadMacro = (reader: Reader, start: Position) => List;

/** Extends the standard syntax: it maps characters that begin a token to read macros. */
export class Syntax {
  readonly #macros: Map<string, ReadMacro>;

  /** A copy of `original`, or else the standard syntax, which has no macros. */
  constructor(original?: Syntax) {
    this.#macros = new Map(original === undefined ? [] : original.#macros);
  }

  /** The macro for `char`, if any. */
  getReadMacro(char: string): ReadMacro | undefined {
    return this.#macros.get(char);
  }

  /** Sets or removes the macro for `char`, which cannot be a blank or `;`. Returns this syntax. */
  setReadMacro(char: string, macro: ReadMacro | undefined): this {
    if (isBlank(Fmt.char(char)) || char === ";") {
      throw new RangeError(`${JSON.stringify(char)} cannot have a read macro`);
    }
    if (macro === undefined) this.#macros.delete(char);
    else this.#macros.set(char, macro);
    return this;
  }
}
