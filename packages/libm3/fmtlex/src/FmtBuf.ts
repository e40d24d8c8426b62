// `Fmt`'s results as ASCII in the caller's buffer. Each function writes at `offset` and returns the
// number of bytes. If they do not fit it throws a RangeError, and leaves the buffer as it was.

import { Float, type Integer, type Word } from "@m3ts/m3core";
import { fractionUnits, isPlainFix, longWhole, magnitudeOf, powersOfTen } from "./float/fixed.ts";
import { type FloatOptions, type IEEEKind, type Kind, kinds, toFormat } from "./float/format.ts";
import { spell, spellNumber } from "./float/layout.ts";
import * as Fmt from "./Fmt.ts";

export type { IEEEKind } from "./float/format.ts";

/** A buffer of characters. */
export type T = Uint8Array;

/** Writes `Fmt.int(n, base)`. */
export function int(buffer: T, n: Integer.T, base: number = 10, offset: number = 0): number {
  return put(buffer, offset, Fmt.int(n, base));
}

/** Writes `Fmt.unsigned(n, base)`. */
export function unsigned(buffer: T, n: Word.T, base: number = 16, offset: number = 0): number {
  return put(buffer, offset, Fmt.unsigned(n, base));
}

/** Writes `Fmt.real(x, options)`. */
export function real(buffer: T, x: number, options?: FloatOptions, offset: number = 0): number {
  return putNumber(buffer, offset, x, options, kinds.Single);
}

/** Writes `Fmt.longReal(x, options)`. */
export function longReal(buffer: T, x: number, options?: FloatOptions, offset: number = 0): number {
  return putNumber(buffer, offset, x, options, kinds.Double);
}

/** Writes `Fmt.extended(x, options)`. */
export function extended(buffer: T, x: number, options?: FloatOptions, offset: number = 0): number {
  return putNumber(buffer, offset, x, options, kinds.Extended);
}

/**
 * Writes a number that is already in decimal, as if it were of type `kind`. It may come from
 * `Float.toDecimal`, or have any number of digits.
 */
export function float(
  buffer: T,
  number: Float.DecimalApprox,
  kind: IEEEKind,
  options?: FloatOptions,
  offset: number = 0,
): number {
  const { digits, exp } = number;
  const valid = /^[1-9]\d*$/.test(digits) && !digits.endsWith("0") && Number.isInteger(exp);
  if (!valid && (number.class === "Normal" || number.class === "Denormal")) {
    throw new RangeError(`digits "${digits}" and exponent ${exp} are not a normalised decimal`);
  }
  return put(buffer, offset, spell(number, toFormat(options, kinds[kind]), kinds[kind]));
}

function putNumber(
  buffer: T,
  offset: number,
  x: number,
  options: FloatOptions | undefined,
  kind: Kind,
): number {
  const format = toFormat(options, kind);
  const magnitude = magnitudeOf(x, kind);
  if (isPlainFix(format)) {
    const { prec } = format;
    const units = magnitude < 2 ** 53 ? fractionUnits(x, format, kind) : -1;
    if (units >= 0) {
      const carry = units === powersOfTen[prec];
      const whole = Math.floor(magnitude) + Number(carry);
      const high = Math.floor(whole / 1e8);
      return putFixed(
        buffer,
        offset,
        Float.sign(x),
        high,
        whole - high * 1e8,
        carry ? 0 : units,
        prec,
      );
    }
    const long = kind.precision === "Double" ? longWhole(magnitude) : undefined;
    if (long) return putFixed(buffer, offset, Float.sign(x), long.high, long.low, 0, prec);
  }
  return put(buffer, offset, spellNumber(x, format, kind));
}

/** Writes the whole number `high * 1e8 + low`, and `fraction` as `prec` places. */
function putFixed(
  buffer: T,
  offset: number,
  sign: 0 | 1,
  high: number,
  low: number,
  fraction: number,
  prec: number,
): number {
  const digits = high > 0 ? 8 + digitCount(high) : digitCount(low);
  const length = sign + digits + (prec > 0 ? 1 + prec : 0);
  checkRoom(buffer, offset, length);

  if (sign === 1) buffer[offset] = 0x2d;
  const point = offset + sign + digits;
  if (high > 0) putDigits(buffer, point - 8, high, digits - 8);
  putDigits(buffer, point, low, Math.min(digits, 8));
  if (prec > 0) {
    buffer[point] = 0x2e;
    putDigits(buffer, offset + length, fraction, prec);
  }
  return length;
}

function digitCount(n: number): number {
  if (n >= 1e8) return 8 + digitCount(Math.floor(n / 1e8));
  if (n < 1e4) return n < 100 ? (n < 10 ? 1 : 2) : n < 1e3 ? 3 : 4;
  return n < 1e6 ? (n < 1e5 ? 5 : 6) : n < 1e7 ? 7 : 8;
}

/** Writes the safe integer `n` as `count` digits, which end before `end`. */
function putDigits(buffer: T, end: number, n: number, count: number): void {
  if (count > 8) {
    const high = Math.floor(n / 1e8);
    putDigits(buffer, end - 8, high, count - 8);
    return putDigits(buffer, end, n - high * 1e8, 8);
  }
  // Eight digits fit 32-bit arithmetic, and taking two at a time halves the chain of divisions.
  let rest = n | 0;
  let at = end;
  for (let left = count; left >= 2; left -= 2) {
    const next = (rest / 100) | 0;
    const pair = rest - 100 * next;
    const tens = (pair * 103) >> 10;
    buffer[--at] = 0x30 + pair - 10 * tens;
    buffer[--at] = 0x30 + tens;
    rest = next;
  }
  if (count % 2 === 1) buffer[at - 1] = 0x30 + rest;
}

function put(buffer: T, offset: number, text: string): number {
  checkRoom(buffer, offset, text.length);
  for (let i = 0; i < text.length; i++) buffer[offset + i] = text.charCodeAt(i);
  return text.length;
}

function checkRoom(buffer: T, offset: number, length: number): void {
  if (offset >= 0 && Number.isInteger(offset) && offset + length <= buffer.length) return;
  throw new RangeError(
    `${length} bytes do not fit at offset ${offset} of a buffer of ${buffer.length}`,
  );
}
