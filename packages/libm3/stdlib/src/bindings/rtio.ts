// RTIO.i3

import { Fmt } from "@m3ts/fmtlex";
import type { Program } from "@m3ts/m3core/runtime";
import { type Int, type MaybeText, present } from "./values.ts";

export function rtioPutText(this: Program, text: MaybeText): void {
  this.write(2, present(text));
}

export function rtioPutChar(this: Program, char: number): void {
  this.write(2, Fmt.char(char));
}

export function rtioPutInt(this: Program, i: Int, width: Int): void {
  this.write(2, Fmt.int(i).padStart(Number(width)));
}

export function rtioFmtHex(i: Int): string {
  return `0x${Fmt.unsigned(i)}`;
}

export function rtioPutHex(this: Program, i: Int, width: Int): void {
  this.write(2, rtioFmtHex(i).padStart(Number(width)));
}

export function rtioFlush(this: Program): void {
  this.flush();
}

function print(program: Program, text: string): void {
  program.write(1, text);
  program.flush();
}

export function rtioPutLong(this: Program, i: Int): void {
  print(this, Fmt.int(i));
}

export function rtioPutLongHex(this: Program, i: Int): void {
  print(this, rtioFmtHex(i));
}

/** C's spelling of a value that is not finite. */
function special(x: number): string | undefined {
  return Number.isFinite(x) ? undefined : x > 0 ? "inf" : x < 0 ? "-inf" : "nan";
}

function fixed(x: number, prec: number): string {
  return Fmt.longReal(x, { style: "Fix", prec });
}

function scientific(x: number, prec: number): [mantissa: string, exponent: string] {
  const [mantissa, exponent = "+00"] = Fmt.longReal(x, { style: "Sci", prec }).trim().split("e");
  return [mantissa!, exponent.replace(/0(\d\d)/, "$1")];
}

function general(x: number): string {
  const [mantissa, exponent] = scientific(x, 5);
  const power = Number(exponent);
  const trim = (digits: string): string => digits.replace(/\.0*$|(\.\d*?)0+$/, "$1");
  return power < -4 || power > 5 ? `${trim(mantissa)}e${exponent}` : trim(fixed(x, 5 - power));
}

export function rtioPutE(this: Program, x: number): void {
  print(this, special(x) ?? scientific(x, 6).join("e"));
}

export function rtioPutF(this: Program, x: number): void {
  print(this, special(x) ?? fixed(x, 6));
}

export function rtioPutG(this: Program, x: number): void {
  print(this, special(x) ?? general(x));
}
