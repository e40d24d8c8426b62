// A text is a string in which each code unit is one CHAR (below 256) or one WIDECHAR. Characters
// are passed as their codes. Passing NIL, or an index outside the text, throws `RuntimeError.E`.

import type * as Integer from "./Integer.ts";
import * as RuntimeError from "./RuntimeError.ts";

/** An immutable sequence of characters. */
export type T = string;

function checked(t: T | null): T {
  if (t === null) throw new RuntimeError.E("BadMemoryReference");
  return t;
}

/** The number of characters in `t`. */
export function length(t: T): number {
  return checked(t).length;
}

/** Whether `t` has no characters. */
export function empty(t: T): boolean {
  return checked(t) === "";
}

/** Whether `t` and `u` hold the same characters. */
export function equal(t: T, u: T): boolean {
  return checked(t) === checked(u);
}

/** -1, 0 or 1 as `t` comes before, with or after `u`, comparing codes from the left. */
export function compare(t: T, u: T): -1 | 0 | 1 {
  return equal(t, u) ? 0 : t < u ? -1 : 1;
}

/** `t` followed by `u`. */
export function cat(t: T, u: T): T {
  return checked(t) + checked(u);
}

/** Up to `count` characters of `t`, from `start` on. */
export function sub(t: T, start: Integer.T, count: Integer.T = Infinity): T {
  if (start < 0 || count < 0) throw new RuntimeError.E("ValueOutOfRange");
  return checked(t).slice(Number(start), Number(start) + Number(count));
}

/** The 32-bit FNV-1a hash of the codes of `t`. */
export function hash(t: T): number {
  let sum = 0x811c9dc5;
  for (let i = 0, n = length(t); i < n; i++) sum = Math.imul(sum ^ t.charCodeAt(i), 0x01000193);
  return sum >>> 0;
}

/** Whether some character of `t` is not a CHAR. */
export function hasWideChars(t: T): boolean {
  return /[^\0-\xff]/.test(checked(t));
}

/** Character `i` of `t`, which must be a CHAR. */
export function getChar(t: T, i: Integer.T): number {
  const code = getWideChar(t, i);
  if (code > 0xff) throw new RuntimeError.E("ValueOutOfRange");
  return code;
}

/** Character `i` of `t`. */
export function getWideChar(t: T, i: Integer.T): number {
  if (!(i >= 0 && i < length(t))) throw new RuntimeError.E("SubscriptOutOfRange");
  return t.charCodeAt(Number(i));
}

/** Copies as many characters of `t` as fit, from `start` on, into `a`. They must be CHARs. */
export function setChars(a: Uint8Array, t: T, start: Integer.T = 0): void {
  const part = sub(t, start, a.length);
  for (let i = 0; i < part.length; i++) a[i] = getChar(part, i);
}

/** Copies as many characters of `t` as fit, from `start` on, into `a`. */
export function setWideChars(a: Uint16Array, t: T, start: Integer.T = 0): void {
  const part = sub(t, start, a.length);
  for (let i = 0; i < part.length; i++) a[i] = part.charCodeAt(i);
}

/** The text of one CHAR or WIDECHAR. */
export function fromChar(code: number): T {
  return String.fromCharCode(code);
}

/** The text of the CHARs or WIDECHARs in `a`. */
export function fromChars(a: Uint8Array | Uint16Array): T {
  const chunk = 8192;
  const spell = (codes: ArrayLike<number>): T => String.fromCharCode.apply(null, codes as number[]);
  if (a.length <= chunk) return spell(a);
  let text = "";
  for (let i = 0; i < a.length; i += chunk) text += spell(a.subarray(i, i + chunk));
  return text;
}

/** The least index of `code` in `t` that is at least `start`, or -1. */
export function findChar(t: T, code: number, start: Integer.T = 0): number {
  return checked(t).indexOf(fromChar(code), Number(start));
}

/** The greatest index of `code` in `t` that is at most `start`, or -1. */
export function findCharR(t: T, code: number, start: Integer.T = Infinity): number {
  return checked(t) === "" || start < 0 ? -1 : t.lastIndexOf(fromChar(code), Number(start));
}

export {
  findChar as findWideChar,
  findCharR as findWideCharR,
  fromChar as fromWideChar,
  fromChars as fromWideChars,
};

/** Shows the characters of `t` to `visitWide` if any is wide, and otherwise to `visit`. */
export function forAllDo(
  t: T,
  visit: (chars: Uint8Array) => void,
  visitWide: (chars: Uint16Array) => void,
): void {
  if (hasWideChars(t)) {
    const chars = new Uint16Array(t.length);
    setWideChars(chars, t);
    visitWide(chars);
  } else if (t !== "") {
    const chars = new Uint8Array(t.length);
    setChars(chars, t);
    visit(chars);
  }
}

const ascii = /^[\0-\x7f]*$/;

/** The text whose CHARs are the UTF-8 bytes of `string`. */
export function fromUnicode(string: string): T {
  return ascii.test(string) ? string : fromChars(new TextEncoder().encode(string));
}

/** The string that `t` spells in UTF-8; or, if it is not UTF-8, `t` itself. */
export function toUnicode(t: T): string {
  if (ascii.test(checked(t)) || hasWideChars(t)) return t;
  const bytes = new Uint8Array(t.length);
  setChars(bytes, t);
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return t;
  }
}
