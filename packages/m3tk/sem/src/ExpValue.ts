import type { Constructor, MethodId, ProcId } from "@m3ts/syntax";
import type { TypeSpec } from "./TypeSpec.ts";

/**
 * The value of a constant expression. An ordinal is its `ORD`, as a `bigint`; a floating-point
 * value is a `number`; a text is a `string` of character codes; `NIL` is `null`.
 */
export type ExpValue =
  | bigint
  | number
  | string
  | null
  | SetValue
  | ArrayValue
  | RecordValue
  | ProcedureValue
  | MethodValue;

/** A constant set. */
export interface SetValue {
  /** Tells the value's type. */
  readonly kind: "Set";
  /** The members, as inclusive ranges in rising order that neither overlap nor touch. */
  readonly ranges: readonly (readonly [low: bigint, high: bigint])[];
}

/** A constant array. */
export interface ArrayValue {
  /** Tells the value's type. */
  readonly kind: "Array";
  /** The first elements. The last of them fills the rest of the array. */
  readonly elements: readonly ExpValue[];
  /** The number of elements in the array. */
  readonly length: number;
  /** The constructor that made it. */
  readonly original: Constructor;
}

/** A constant record. */
export interface RecordValue {
  /** Tells the value's type. */
  readonly kind: "Record";
  /** The value of each field, in order. */
  readonly elements: readonly ExpValue[];
  /** The constructor that made it. */
  readonly original: Constructor;
}

/** A top-level procedure. */
export interface ProcedureValue {
  /** Tells the value's type. */
  readonly kind: "Procedure";
  /** The declaration that was named: in an interface, or in the module that implements it. */
  readonly id: ProcId;
}

/** `T.m`: the procedure that the objects of type `T` have for the method `m`. */
export interface MethodValue {
  /** Tells the value's type. */
  readonly kind: "Method";
  /** The `T`. */
  readonly type: TypeSpec;
  /** The `m`. */
  readonly method: MethodId;
}

/** The element at position `i`, counting from 0, of an array or a record. */
export function elementAt({ elements }: ArrayValue | RecordValue, i: number): ExpValue {
  return elements[Math.min(i, elements.length - 1)] ?? null;
}

/** Whether two constants are the same. Unlike `=`, it holds a NaN to be the same as itself. */
export function sameValue(a: ExpValue | undefined, b: ExpValue | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null || a === b) {
    return a === b || Object.is(a, b);
  }
  switch (a.kind) {
    case "Set":
      return (
        b.kind === "Set" &&
        a.ranges.length === b.ranges.length &&
        a.ranges.every(([low, high], i) => low === b.ranges[i]![0] && high === b.ranges[i]![1])
      );
    case "Procedure":
      return b.kind === "Procedure" && (a.id.smIntDef ?? a.id) === (b.id.smIntDef ?? b.id);
    case "Method":
      return b.kind === "Method" && a.method === b.method && a.type === b.type;
    default: {
      if (b.kind !== a.kind) return false;
      if (a.kind === "Array" && b.kind === "Array" && a.length !== b.length) return false;
      const longer = a.elements.length < b.elements.length ? b : a;
      return longer.elements.every((_, i) => sameValue(elementAt(a, i), elementAt(b, i)));
    }
  }
}
