// Convert.i3

import { Convert } from "@m3ts/m3core";
import type { Box, Int } from "./values.ts";

export function convertFromInt(buf: Uint8Array, value: Int, base: number, prefix: boolean): number {
  return Convert.fromInt(buf, value, { base, prefix });
}

export function convertFromUnsigned(
  buf: Uint8Array,
  value: Int,
  base: number,
  prefix: boolean,
): number {
  return Convert.fromUnsigned(buf, value, { base, prefix });
}

const styles = ["Flo", "AltFlo", "Sci", "AltSci", "Mix"] as const;

function options(precision: Int, style: number): Convert.FloatOptions {
  return { precision: Number(precision), style: styles[style]! };
}

export function convertFromFloat(
  buf: Uint8Array,
  x: number,
  precision: Int,
  style: number,
): number {
  return Convert.fromFloat(buf, x, options(precision, style));
}

export function convertFromLongFloat(
  buf: Uint8Array,
  x: number,
  precision: Int,
  style: number,
): number {
  return Convert.fromLongFloat(buf, x, options(precision, style));
}

export function convertFromExtended(
  buf: Uint8Array,
  x: number,
  precision: Int,
  style: number,
): number {
  return Convert.fromExtended(buf, x, options(precision, style));
}

function deliver<Value>(reading: Convert.Reading<Value>, used: Box<Int>): Value {
  used.value = reading.used;
  return reading.value;
}

export function convertToInt(buf: Uint8Array, used: Box<Int>, base: number): Int {
  return deliver(Convert.toInt(buf, base), used);
}

export function convertToUnsigned(buf: Uint8Array, used: Box<Int>, base: number): Int {
  return deliver(Convert.toUnsigned(buf, base), used);
}

export function convertToFloat(buf: Uint8Array, used: Box<Int>): number {
  return deliver(Convert.toFloat(buf), used);
}

export function convertToLongFloat(buf: Uint8Array, used: Box<Int>): number {
  return deliver(Convert.toLongFloat(buf), used);
}

export {
  convertFromInt as convertFromLongInt,
  convertFromUnsigned as convertFromLongUnsigned,
  convertToInt as convertToLongInt,
  convertToLongFloat as convertToExtended,
  convertToUnsigned as convertToLongUnsigned,
};
