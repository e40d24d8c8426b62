import * as Integer from "../Integer.ts";

/** An IEEE 754 format: 32 bits, as REAL, or 64, as LONGREAL and EXTENDED. */
export type Precision = "Single" | "Double";

/** The kinds of IEEE value. JavaScript makes every NaN quiet. */
export type IEEEClass = "SignalingNaN" | "QuietNaN" | "Infinity" | "Normal" | "Denormal" | "Zero";

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The value of `precision` nearest to `x`. */
export function round(x: number, precision: Precision): number {
  return precision === "Single" ? Math.fround(x) : x;
}

/** The encoding of `x`, as a signed integer of 32 or 64 bits. */
export function toBits(x: number, precision: Precision = "Double"): Integer.T {
  if (precision === "Single") {
    scratch.setFloat32(0, x);
    return scratch.getInt32(0);
  }
  scratch.setFloat64(0, x);
  return Integer.from(scratch.getBigInt64(0));
}

/** The value encoded by the low 32 or 64 bits of `bits`. */
export function fromBits(bits: Integer.T, precision: Precision = "Double"): number {
  scratch.setBigInt64(0, BigInt(bits));
  return precision === "Single" ? scratch.getFloat32(4) : scratch.getFloat64(0);
}

/** The magnitude of a finite `x`, as `significand * 2 ** exponent`. */
export function unpack(x: number): { significand: bigint; exponent: number } {
  scratch.setFloat64(0, Math.abs(x));
  const biased = scratch.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, scratch.getBigUint64(0));
  return biased === 0
    ? { significand: fraction, exponent: -1074 }
    : { significand: fraction | (1n << 52n), exponent: biased - 1075 };
}

/** The sign bit: 1 for negative numbers and minus zero. A NaN's is 0. */
export function sign(x: number): 0 | 1 {
  return x < 0 || Object.is(x, -0) ? 1 : 0;
}

/** The magnitude of `x` with the sign of `y`. */
export function copySign(x: number, y: number): number {
  return sign(x) === sign(y) ? x : -x;
}

/** The class of `x`, once rounded to `precision`. */
export function classOf(x: number, precision: Precision = "Double"): IEEEClass {
  const magnitude = Math.abs(round(x, precision));
  if (magnitude === Infinity) return "Infinity";
  if (magnitude >= (precision === "Single" ? 2 ** -126 : 2.2250738585072014e-308)) return "Normal";
  if (magnitude === 0) return "Zero";
  return magnitude > 0 ? "Denormal" : "QuietNaN";
}

/**
 * The `n` with 2ⁿ ≤ |x| < 2ⁿ⁺¹. It is `Integer.first` for zero, `Integer.last` for an infinity,
 * and 0 for a NaN.
 */
export function iLogb(x: number): Integer.T {
  if (x === 0) return Integer.first;
  if (!Number.isFinite(x)) return Number.isNaN(x) ? 0 : Integer.last;
  const { significand, exponent } = unpack(x);
  return exponent + significand.toString(2).length - 1;
}

/** The exponent in the encoding of `x`: like `iLogb`, but no less than that of a normal number. */
export function logb(x: number, precision: Precision = "Double"): number {
  if (x === 0) return -Infinity;
  if (!Number.isFinite(x)) return Math.abs(x);
  return Math.max(Number(iLogb(x)), precision === "Single" ? -126 : -1022);
}

/** `x * 2 ** n`, rounded once, even where `2 ** n` itself is out of range. */
export function scalb(x: number, n: Integer.T, precision: Precision = "Double"): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const { significand, exponent } = unpack(x);
  const scale = Math.max(-1200, Math.min(exponent + Number(n), 1100));
  const part = Math.trunc(scale / 2);
  // The first product is exact, so only the second rounds.
  const magnitude = Number(significand) * powerOfTwo(part) * powerOfTwo(scale - part);
  return round(copySign(magnitude, x), precision);
}

function powerOfTwo(n: number): number {
  return fromBits(BigInt(n + 1023) << 52n);
}

/** The neighbour of `x` on the side of `y`, or `x` if they are equal. */
export function nextAfter(x: number, y: number, precision: Precision = "Double"): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  if (x === y) return x;
  if (x === 0) return copySign(fromBits(1, precision), y);
  return fromBits(Integer.add(toBits(x, precision), x < y === x > 0 ? 1 : -1), precision);
}
