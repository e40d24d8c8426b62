// `Fmt`'s results as ASCII in the caller's buffer. Each function writes at `offset` and returns the
// number of bytes. If they do not fit it throws a RangeError, and leaves the buffer as it was.

import { Float, type Integer, type Word } from "@m3ts/m3core";
import { type FloatOptions, type IEEEKind, type Kind, kinds, toFormat } from "./float/format.ts";
import { spell, spellNumber } from "./float/layout.ts";
import { fixedUnits } from "./float/round.ts";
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
  const units = fixedUnits(x, format, kind);
  if (units < 0) return put(buffer, offset, spellNumber(x, format, kind));

  const { prec } = format;
  const sign = Float.sign(x);
  let digits = 1;
  for (let power = 10; power <= units; power *= 10) digits++;
  digits = Math.max(digits, prec + 1);
  const length = sign + digits + (prec > 0 ? 1 : 0);
  checkRoom(buffer, offset, length);

  // Right to left, in two parts that each fit 32-bit arithmetic.
  const high = Math.floor(units / 1e8);
  let part = (units - high * 1e8) | 0;
  let at = offset + length;
  for (let i = 0; i < digits; i++) {
    if (i === prec && i > 0) buffer[--at] = 0x2e;
    if (i === 8) part = high | 0;
    const rest = (part / 10) | 0;
    buffer[--at] = 0x30 + part - 10 * rest;
    part = rest;
  }
  if (sign === 1) buffer[offset] = 0x2d;
  return length;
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
