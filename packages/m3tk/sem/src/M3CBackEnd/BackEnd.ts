import type { Binary, Constructor, Exp, Literal, Unary } from "@m3ts/syntax";
import type { ArrayValue, ExpValue, RecordValue, SetValue } from "../ExpValue.ts";
import type { FloatSpec, IntegerSpec, ObjectSpec, OrdinalSpec, TypeSpec } from "../TypeSpec.ts";

/** The result of a computation whose true value does not fit its type. */
export const overflow: unique symbol = Symbol("overflow");

/** A value, `overflow`, or `undefined` where the operands allow no computation. */
export type Computed = ExpValue | typeof overflow | undefined;

/** The built-in functions that take one number. */
export type StdOp = "ABS" | "FLOAT" | "FLOOR" | "CEILING" | "ROUND" | "TRUNC";

/** The procedures of the interfaces `Word` and `Long`. */
// prettier-ignore
export type WordOp =
  | "Plus" | "Minus" | "Times" | "Divide" | "Mod" | "LT" | "LE" | "GT" | "GE" | "And" | "Or" | "Xor"
  | "Not" | "Shift" | "LeftShift" | "RightShift" | "Rotate" | "LeftRotate" | "RightRotate"
  | "Extract" | "Insert";

/** Where an object keeps its fields. All numbers are bits. */
export interface ReferentLayout {
  /** The size of an object, with its header. */
  readonly bitsize: number;
  /** Its alignment. */
  readonly align: number;
  /** The offset of each field that the type itself adds. */
  readonly offsets: readonly number[];
}

/**
 * All that the checker needs to know of a target machine: how it computes constants and how it lays
 * out types. To change a part of one, spread it: `{ ...forTarget(), bitsOK }`.
 */
export interface T {
  /** The value of `literal`. */
  readonly literalValue: (literal: Literal) => Computed;
  /** The value of a constructor that has its type and `smActuals`, all of them constant. */
  readonly constructorValue: (constructor: Constructor) => Computed;
  /** The constructor that made `value`. */
  readonly constructorOriginal: (value: ArrayValue | RecordValue) => Constructor;
  /** Whether `value` is an ordinal. */
  readonly isOrdinal: (value: ExpValue | undefined) => value is bigint;
  /** The member of `type` whose `ORD` is `n`. */
  readonly val: (n: bigint, type: OrdinalSpec) => Computed;
  /** The `ORD` of `value`, if it is an ordinal. */
  readonly ord: (value: ExpValue) => bigint | undefined;
  /** The member of `type` with the same `ORD` as `value`. */
  readonly convertOrdinal: (value: ExpValue, type: OrdinalSpec) => Computed;
  /** `left op right`, for any `op` but `IN`. The node has its type. */
  readonly binaryOp: (op: Binary, left: ExpValue, right: ExpValue) => Computed;
  /** `member IN set`. */
  readonly inOp: (member: ExpValue, set: SetValue) => Computed;
  /** `op value`. The node has its type. */
  readonly unaryOp: (op: Unary, value: ExpValue) => Computed;
  /** The built-in `op` of `value`, as a member of `type`. */
  readonly stdUnaryOp: (op: StdOp, value: ExpValue, type: IntegerSpec | FloatSpec) => Computed;
  /** The lesser or greater of two ordinals or floats. */
  readonly stdBinaryOp: (op: "MIN" | "MAX", left: ExpValue, right: ExpValue) => Computed;
  /** A size of any type with a fixed size, or a bound of an integer or floating-point type. */
  readonly stdUnaryTypeOp: (
    op: "BITSIZE" | "BYTESIZE" | "ADRSIZE" | "FIRST" | "LAST",
    type: TypeSpec,
  ) => Computed;
  /** `op` of `args`, on words as wide as `type`. */
  readonly wordOp: (op: WordOp, args: readonly ExpValue[], type: IntegerSpec) => Computed;
  /** 0 if the values are equal, or else -1 or 1: by order, if they are ordinals or floats. */
  readonly compare: (left: ExpValue, right: ExpValue) => number;
  /** Whether `LOOPHOLE(exp, type)` is allowed. */
  readonly loopholeOK: (exp: Exp, type: TypeSpec) => boolean;
  /** Whether `BITS exp FOR type` is allowed, where `exp` is a constant integer. */
  readonly bitsOK: (exp: Exp, type: TypeSpec) => boolean;
  /** Whether a variable of `type` can be passed as a `VAR` parameter. */
  readonly varParamOK: (type: TypeSpec) => boolean;
  /**
   * Sets the sizes and alignment of `type`, and the offsets of a record's fields, given those of its
   * components. If the target cannot lay it out, the result says why.
   */
  readonly bitSizeAndAlign: (type: TypeSpec) => string | undefined;
  /** The layout of the objects of `type`, once all of its supertypes are revealed. */
  readonly referentLayout: (type: ObjectSpec) => ReferentLayout | undefined;
  /** Encodes an ordinal, a float, a text, a set or `NIL`. */
  readonly expValueToText: (value: bigint | number | string | null | SetValue) => string;
  /** Decodes what `expValueToText` gave. */
  readonly textToExpValue: (text: string) => ExpValue;
}
