import type { Binary, BinaryOp, Unary } from "@m3ts/syntax";
import { type ExpValue, sameValue, type SetValue } from "../ExpValue.ts";
import { isFloat, isInteger, isOrdinal } from "../typeProperties.ts";
import type { FloatSpec, IntegerSpec, TypeSpec } from "../TypeSpec.ts";
import { type Computed, overflow, type StdOp, type T } from "./BackEnd.ts";
import { combine } from "./sets.ts";

/** `n`, if it is the ORD of a member of `type`. */
export function within(n: bigint, type: TypeSpec | undefined): Computed {
  if (type === undefined || !isOrdinal(type)) return undefined;
  return type.min <= n && n <= type.max ? n : overflow;
}

function rounded(x: number, type: TypeSpec | undefined): number {
  return type?.kind === "Real" ? Math.fround(x) : x;
}

/** The BOOLEAN for `holds`. */
export function truth(holds: boolean): bigint {
  return holds ? 1n : 0n;
}

/** The longest constant text. Doubling a text thirty times must not use up the memory. */
const longestText = 2 ** 26;

/** `left op right`. */
export function binaryOp(
  { op, smExpTypeSpec: type }: Binary,
  left: ExpValue,
  right: ExpValue,
): Computed {
  if (typeof left === "bigint" && typeof right === "bigint")
    return relation(op, left, right) ?? integerOp(op, left, right, type);
  if (typeof left === "number" && typeof right === "number")
    return relation(op, left, right) ?? floatOp(op, left, right, type);
  if (typeof left === "string" && typeof right === "string") {
    // Whether two texts are one reference is known only when the program runs.
    if (op !== "&") return undefined;
    return left.length + right.length > longestText ? overflow : left + right;
  }
  if (isSet(left) && isSet(right) && op !== "=" && op !== "#") return setOp(op, left, right);
  if (isMethod(left) || isMethod(right) || (op !== "=" && op !== "#")) return undefined;
  return truth(sameValue(left, right) === (op === "="));
}

function isSet(value: ExpValue): value is SetValue {
  return typeof value === "object" && value?.kind === "Set";
}

function isMethod(value: ExpValue): boolean {
  return typeof value === "object" && value?.kind === "Method";
}

function relation<N extends bigint | number>(op: BinaryOp, x: N, y: N): bigint | undefined {
  // prettier-ignore
  switch (op) {
    case "=": return truth(x === y);
    case "#": return truth(x !== y);
    case "<": return truth(x < y);
    case "<=": return truth(x <= y);
    case ">": return truth(x > y);
    case ">=": return truth(x >= y);
    default: return undefined;
  }
}

function integerOp(op: BinaryOp, x: bigint, y: bigint, type: TypeSpec | undefined): Computed {
  // prettier-ignore
  switch (op) {
    case "+": return within(x + y, type);
    case "-": return within(x - y, type);
    case "*": return within(x * y, type);
    case "DIV": return y === 0n ? undefined : within((x - modulo(x, y)) / y, type);
    case "MOD": return y === 0n ? undefined : modulo(x, y);
    case "AND": return x & y;
    case "OR": return x | y;
    default: return undefined;
  }
}

/** The remainder that has the sign of `y`. */
export function modulo(x: bigint, y: bigint): bigint {
  return ((x % y) + y) % y;
}

function floatOp(op: BinaryOp, x: number, y: number, type: TypeSpec | undefined): Computed {
  // prettier-ignore
  switch (op) {
    case "+": return rounded(x + y, type);
    case "-": return rounded(x - y, type);
    case "*": return rounded(x * y, type);
    case "/": return rounded(x / y, type);
    case "MOD": return rounded(x - rounded(y * Math.floor(rounded(x / y, type)), type), type);
    default: return undefined;
  }
}

function setOp(op: BinaryOp, a: SetValue, b: SetValue): Computed {
  const minus = (x: SetValue, y: SetValue): SetValue => combine(x, y, (inX, inY) => inX && !inY);
  const subset = (x: SetValue, y: SetValue): boolean => minus(x, y).ranges.length === 0;
  // prettier-ignore
  switch (op) {
    case "+": return combine(a, b, (inA, inB) => inA || inB);
    case "-": return minus(a, b);
    case "*": return combine(a, b, (inA, inB) => inA && inB);
    case "/": return combine(a, b, (inA, inB) => inA !== inB);
    case "<=": return truth(subset(a, b));
    case ">=": return truth(subset(b, a));
    case "<": return truth(subset(a, b) && !subset(b, a));
    case ">": return truth(subset(b, a) && !subset(a, b));
    default: return undefined;
  }
}

/** `op value`. */
export function unaryOp({ op, smExpTypeSpec: type }: Unary, value: ExpValue): Computed {
  if (typeof value === "number") return op === "-" ? -value : value;
  if (typeof value !== "bigint") return undefined;
  return op === "NOT" ? 1n - value : within(op === "-" ? -value : value, type);
}

const toIntegral = {
  FLOOR: Math.floor,
  CEILING: Math.ceil,
  TRUNC: Math.trunc,
  ROUND: (x: number): number => Math.sign(x) * Math.round(Math.abs(x)),
};

/** ABS, FLOAT, or one of the four ways from a float to an integer. ROUND takes a tie away from zero. */
export function stdUnaryOp(op: StdOp, value: ExpValue, type: IntegerSpec | FloatSpec): Computed {
  if (typeof value === "bigint") {
    if (op === "ABS") return within(value < 0n ? -value : value, type);
    return op === "FLOAT" ? integerToFloat(value, type) : undefined;
  }
  if (typeof value !== "number") return undefined;
  if (op === "ABS") return Math.abs(value);
  if (op === "FLOAT") return rounded(value, type);
  return Number.isFinite(value) ? within(BigInt(toIntegral[op](value)), type) : overflow;
}

function integerToFloat(n: bigint, type: TypeSpec): number {
  if (type.kind !== "Real" || Number.isSafeInteger(Number(n))) return rounded(Number(n), type);
  // Fold the bits that a double would lose into one that it keeps, so that there is one rounding.
  return Math.fround(Number(((n >> 11n) | truth((n & 2047n) !== 0n)) << 11n));
}

/** MIN or MAX. */
export function stdBinaryOp(op: "MIN" | "MAX", x: ExpValue, y: ExpValue): Computed {
  const ordered =
    (typeof x === "bigint" && typeof y === "bigint") ||
    (typeof x === "number" && typeof y === "number");
  if (!ordered) return undefined;
  return x < y === (op === "MIN") ? x : y;
}

/** A size or a bound of `type`. */
export function stdUnaryTypeOp(op: Parameters<T["stdUnaryTypeOp"]>[0], type: TypeSpec): Computed {
  if (op !== "FIRST" && op !== "LAST") {
    if (type.smBitsize < 0) return undefined;
    return BigInt(op === "BITSIZE" ? type.smBitsize : Math.ceil(type.smBitsize / 8));
  }
  if (isFloat(type)) return op === "FIRST" ? -Infinity : Infinity;
  if (!isInteger(type)) return undefined;
  const half = 1n << BigInt(type.smBitsize - 1);
  return op === "FIRST" ? -half : half - 1n;
}
