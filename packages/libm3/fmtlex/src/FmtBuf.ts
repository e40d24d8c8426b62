// `Fmt`'s results as ASCII in the caller's buffer. Each function writes at `offset` and returns the
// number of bytes. If they do not fit it throws a RangeError, and leaves the buffer as it was.

import { Float, type Integer, type Word } from "@m3ts/m3core";
import { fractionUnits, magnitudeOf, powersOfTen } from "./float/fixed.ts";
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
  const units = fractionUnits(magnitude, format, kind);
  if (units < 0) return put(buffer, offset, spellNumber(x, format, kind));

  const { prec } = format;
  const carry = units === powersOfTen[prec];
  const whole = Math.floor(magnitude) + Number(carry);
  const sign = Float.sign(x);
  let digits = 1;
  for (let power = 10; power <= whole; power *= 10) digits++;
  const length = sign + digits + (prec > 0 ? 1 + prec : 0);
  checkRoom(buffer, offset, length);

  if (sign === 1) buffer[offset] = 0x2d;
  const point = offset + sign + digits;
  putDigits(buffer, point, whole, digits);
  if (prec > 0) buffer[point] = 0x2e;
  putDigits(buffer, offset + length, carry ? 0 : units, prec);
  return length;
}

/** Writes the last `count` digits of the safe integer `n`, so that they end before `end`. */
function putDigits(buffer: T, end: number, n: number, count: number): void {
  // Two parts of eight digits each fit 32-bit arithmetic.
  const high = Math.floor(n / 1e8);
  let part = (n - high * 1e8) | 0;
  for (let i = 1; i <= count; i++) {
    const rest = (part / 10) | 0;
    buffer[end - i] = 0x30 + part - 10 * rest;
    part = i === 8 ? high | 0 : rest;
  }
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
