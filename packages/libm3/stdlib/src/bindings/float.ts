// Real.i3, LongReal.i3, Extended.i3, FloatMode.i3 and RTFloat.i3

import { Float, FloatMode, Word } from "@m3ts/m3core";
import type { Program } from "@m3ts/m3core/runtime";
import { gammaSign, logGamma } from "../special/gamma.ts";
import type { Int } from "./values.ts";

export function realEqual(a: number, b: number): boolean {
  return a === b;
}

export function realCompare(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function realHash(a: number): number {
  // Adding zero turns minus zero into zero, which it equals.
  const bits = Float.toBits(a + 0);
  return (Word.high(bits) ^ Math.imul(Word.low(bits), 0x9e3779b1)) >>> 0;
}

const roundingModes = [
  "NearestElseEven",
  "TowardMinusInfinity",
  "TowardPlusInfinity",
  "TowardZero",
  "NearestElseAwayFromZero",
  "IBM370",
  "Other",
] as const;
const flags = [
  "Invalid",
  "Inexact",
  "Overflow",
  "Underflow",
  "DivByZero",
  "IntOverflow",
  "IntDivByZero",
] as const;
const behaviors = ["Trap", "SetFlag", "Ignore"] as const;

export function floatModeGetRounding(): number {
  return roundingModes.indexOf(FloatMode.getRounding());
}

export function floatModeSetRounding(mode: number): void {
  FloatMode.setRounding(roundingModes[mode]!);
}

export function floatModeGetBehavior(flag: number): number {
  return behaviors.indexOf(FloatMode.getBehavior(flags[flag]!));
}

export function floatModeSetBehavior(flag: number, behavior: number): void {
  FloatMode.setBehavior(flags[flag]!, behaviors[behavior]!);
}

const sticky = (): { set: number } => ({ set: 0 });

export function floatModeGetFlags(this: Program): number {
  return this.state(sticky).set;
}

export function floatModeSetFlags(this: Program, set: number): number {
  const before = this.state(sticky).set;
  this.state(sticky).set = set;
  return before;
}

export function floatModeClearFlag(this: Program, flag: number): void {
  this.state(sticky).set &= ~(1 << flag);
}

const classes = ["SignalingNaN", "QuietNaN", "Infinity", "Normal", "Denormal", "Zero"];
const precision = (single: boolean): Float.Precision => (single ? "Single" : "Double");

export function floatClass(x: number, single: boolean): number {
  return classes.indexOf(Float.classOf(x, precision(single)));
}

export function floatSign(x: number): number {
  return Float.sign(x);
}

export function floatScalb(x: number, n: Int, single: boolean): number {
  return Float.scalb(x, n, precision(single));
}

export function floatILogb(x: number): Int {
  return Float.iLogb(x);
}

export function floatLogb(x: number, single: boolean): number {
  return Float.logb(x, precision(single));
}

export function floatNextAfter(x: number, y: number, single: boolean): number {
  return Float.nextAfter(x, y, precision(single));
}

export function floatSqrt(x: number): number {
  return Math.sqrt(x);
}

export function floatFromDecimal(
  sign: 0 | 1,
  digits: Uint8Array,
  exp: Int,
  single: boolean,
): number {
  const bounded = Math.max(-1e15, Math.min(Number(exp), 1e15));
  return Float.fromDecimal(sign, digits.join(""), bounded, precision(single));
}

export function floatToDecimal(x: number, single: boolean): Float.DecimalApprox {
  return Float.toDecimal(x, precision(single));
}

export { gammaSign as floatGammaSign, logGamma as floatGammaLog };
