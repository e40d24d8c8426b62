// Scan.i3 and RTLex.i3

import { Lex, Scan } from "@m3ts/fmtlex";
import { Raised } from "@m3ts/m3core/runtime";
import { TextRd } from "@m3ts/rw";
import { type Int, type MaybeText, present } from "./values.ts";

/** `ORD(FloatMode.Flag.IntOverflow)`. */
const intOverflow = 5;

function integer(scan: (text: string, base: number) => Int, text: MaybeText, base: number): Int {
  try {
    return scan(present(text), base);
  } catch (error) {
    throw error instanceof Lex.Trap ? new Raised("FloatMode.Trap", intOverflow) : error;
  }
}

export function scanBool(text: MaybeText): boolean {
  return Scan.bool(present(text));
}

export function scanInt(text: MaybeText, base: number): Int {
  return integer(Scan.int, text, base);
}

export function scanUnsigned(text: MaybeText, base: number): Int {
  return integer(Scan.unsigned, text, base);
}

export function scanReal(text: MaybeText): number {
  return Scan.real(present(text));
}

export function scanLongReal(text: MaybeText): number {
  return Scan.longReal(present(text));
}

export { scanInt as scanLongInt, scanLongReal as scanExtended, scanUnsigned as scanLongUnsigned };

export function lexExtent(grammar: number, base: number, text: string): number {
  const rd = new TextRd(text);
  try {
    [Lex.bool, Lex.int, Lex.unsigned, Lex.longReal][grammar]!(rd, base);
  } catch (error) {
    if (!(error instanceof Lex.Error || error instanceof Lex.Trap)) throw error;
  }
  return rd.index;
}
