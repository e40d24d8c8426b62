// Fmt.i3

import { Fmt } from "@m3ts/fmtlex";
import { RuntimeError } from "@m3ts/m3core";
import { type Int, type MaybeText, present } from "./values.ts";

export function fmtBool(b: boolean): string {
  return Fmt.bool(b);
}

export function fmtChar(c: number): string {
  return Fmt.char(c);
}

export function fmtInt(n: Int, base: number): string {
  return Fmt.int(n, base);
}

export function fmtUnsigned(n: Int, base: number): string {
  return Fmt.unsigned(n, base);
}

export { fmtInt as fmtLongInt, fmtUnsigned as fmtLongUnsigned };

const styles = ["Sci", "Fix", "Auto"] as const;

function options(style: number, prec: Int, literal: boolean): Fmt.FloatOptions {
  // Auto never shows more digits than a number has, so there "as many as possible" is fine.
  const limit = styles[style] === "Auto" ? 16 : Infinity;
  return { style: styles[style], prec: Math.min(Number(prec), limit), literal };
}

export function fmtReal(x: number, style: number, prec: Int, literal: boolean): string {
  return Fmt.real(x, options(style, prec, literal));
}

export function fmtLongReal(x: number, style: number, prec: Int, literal: boolean): string {
  return Fmt.longReal(x, options(style, prec, literal));
}

export function fmtExtended(x: number, style: number, prec: Int, literal: boolean): string {
  return Fmt.extended(x, options(style, prec, literal));
}

export function fmtPad(text: MaybeText, length: Int, padChar: number, align: number): string {
  return Fmt.pad(present(text), Number(length), {
    padChar: Fmt.char(padChar),
    align: align === 0 ? "Left" : "Right",
  });
}

export function fmtF(format: MaybeText, ...texts: MaybeText[]): string {
  while (texts.at(-1) === null) texts.pop();
  return fmtFN(format, texts);
}

export function fmtFN(format: MaybeText, texts: readonly MaybeText[]): string {
  try {
    texts.forEach(present);
    return Fmt.fn(present(format), texts as string[]);
  } catch (error) {
    throw error instanceof RangeError ? new RuntimeError.E("AssertFailed", error.message) : error;
  }
}
