import type * as Type from "../Type/model.ts";

/** A constant. It says only what its type leaves open, so it is of use only with that type. */
export type T = Ordinal | Float | Array | Set | Record | Txt | Null | Procedure | Method;

/** An integer, or the position of a character or an enumeration's value. */
export interface Ordinal {
  /** `Longint` for the values of `LONGINT`, and `Integer` for all others. */
  readonly kind: "Integer" | "Longint";
  /** The number. */
  readonly val: bigint;
}

/** A `REAL`, a `LONGREAL` or an `EXTENDED`. */
export interface Float {
  /** Which of the three. */
  readonly kind: "Float" | "LongFloat" | "Extended";
  /** The number. */
  readonly val: number;
}

/** An array. */
export interface Array {
  /** Tells it from other values. */
  readonly kind: "Array";
  /** Its elements, in order. */
  readonly elements: readonly T[];
}

/** A set. */
export interface Set {
  /** Tells it from other values. */
  readonly kind: "Set";
  /** For each value of its range, from the first, whether that is a member. */
  readonly elements: readonly boolean[];
}

/** A record. */
export interface Record {
  /** Tells it from other values. */
  readonly kind: "Record";
  /** Its fields, in the order declared. */
  readonly elements: readonly T[];
}

/** A text. */
export interface Txt {
  /** Tells it from other values. */
  readonly kind: "Txt";
  /** One code unit for each `CHAR` or `WIDECHAR`. */
  readonly val: string;
}

/** `NIL`. */
export interface Null {
  /** Tells it from other values. */
  readonly kind: "Null";
}

/** A top-level procedure. */
export interface Procedure {
  /** Tells it from other values. */
  readonly kind: "Procedure";
  /** Its name. */
  readonly qid: Type.Qid;
}

/** The procedure `obType.method`. */
export interface Method {
  /** Tells it from other values. */
  readonly kind: "Method";
  /** The object type. */
  readonly obType: Type.Reference;
  /** The method's name. */
  readonly method: string;
}

/** `NIL`. */
export const nil: Null = { kind: "Null" };
