// Values from strings, in `Lex`'s syntax and with its errors. A string must hold one value, with
// nothing but blanks around it.

import type { Integer, Word } from "@m3ts/m3core";
import { type Rd, TextRd } from "@m3ts/rw";
import * as Lex from "./Lex.ts";

/** `TRUE` or `FALSE`, in any case. */
export function bool(text: string): boolean {
  return whole(text, Lex.bool);
}

/** A signed 64-bit integer, such as `-12` or `16_ff`. */
export function int(text: string, defaultBase?: number): Integer.T {
  return whole(text, (rd) => Lex.int(rd, defaultBase));
}

/** An unsigned 64-bit integer, hexadecimal by default. The top bit makes the word negative. */
export function unsigned(text: string, defaultBase?: number): Word.T {
  return whole(text, (rd) => Lex.unsigned(rd, defaultBase));
}

/** The single-precision number nearest to a decimal. */
export function real(text: string): number {
  return whole(text, Lex.real);
}

/** The double nearest to a decimal. */
export function longReal(text: string): number {
  return whole(text, Lex.longReal);
}

/** The same as `longReal`. */
export function extended(text: string): number {
  return whole(text, Lex.extended);
}

function whole<T>(text: string, read: (rd: Rd) => T): T {
  const rd = new TextRd(text);
  const value = read(rd);
  Lex.skip(rd);
  if (rd.eof()) return value;
  throw new Lex.Error(`expected the end but found ${JSON.stringify(rd.peekChar())}`, rd.index);
}
