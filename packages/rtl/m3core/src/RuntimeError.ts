import type { ExceptionDesc } from "./RT0.ts";

/** The order gives the codes, and the wording is CM3's, because recorded outputs depend on both. */
const tags = {
  AssertFailed: "<*ASSERT*> failed.",
  ValueOutOfRange: "An enumeration or subrange value was out of range.",
  SubscriptOutOfRange: "An array subscript was out of range.",
  IncompatibleArrayShape: "An open array had the wrong shape.",
  BadMemoryReference: "Attempt to reference an illegal memory location.",
  NarrowFailed: "An explicit or implicit NARROW() operation failed.",
  NoReturnValue: "A function failed to return a value.",
  UnhandledCase: "No handler specified for the current CASE value.",
  UnhandledTypecase: "No handler specified for the current type in a TYPECASE statement.",
  StackOverflow: "A thread stack overflowed.",
  OutOfMemory: "NEW() was unable to allocate more memory.",
  UnalignedAddress: "Attempted to compute the address of an unaligned value.",
  UnhandledException: "An exception was raised, but not handled.",
  BlockedException: "An exception was blocked by a RAISES clause.",
  IntegerOverflow: "Integer result too large to represent.",
  IntegerDivideByZero: "Attempt to DIV or MOD by zero.",
  FloatDivideByZero: "Attempted floating-point division by zero.",
  FloatOverflow: "Floating-point result is too large to represent.",
  FloatUnderflow: "Floating-point result is too small to represent.",
  FloatInexact: "Floating-point result is inexact.",
  FloatInvalid: "Invalid floating-point number.",
  DuplicateBrand: "Two types were defined with the same brand.",
  MissingType: "A compile-time type is missing.",
  SupertypeCycle: "The supertypes of an object form a cycle.",
  OpaqueTypeRedefined: "Multiple full revelations of an opaque type.",
  InconsistentRevelation: "Partial revelations don't match type declarations.",
  UndefinedMethod: "A NIL-valued method was invoked.",
  PrivilegedInstruction: "A privileged machine instruction was attempted.",
  SystemError: "A low-level OS or machine error occurred.",
  Unknown: "A runtime error occurred.",
} as const;

/** A kind of checked runtime error. */
export type T = keyof typeof tags;

/** Every kind, in the order of their codes. */
export const kinds: readonly T[] = /* @__PURE__ */ Object.keys(tags) as T[];

/** The sentence that describes a kind, given by name or by code. */
export function tag(kind: T | number): string {
  return tags[typeof kind === "number" ? (kinds[kind] ?? "Unknown") : kind];
}

/** A checked runtime error, as JavaScript throws and catches it. */
export class E extends Error {
  /** Always `"RuntimeError.E"`. */
  override readonly name = "RuntimeError.E";
  /** Which error it is. */
  readonly kind: T;

  /** The message is the kind's tag unless given. */
  constructor(kind: T, message: string = tag(kind)) {
    super(message);
    this.kind = kind;
  }
}

/** The exception that Modula-3 handles for a checked runtime error. Its argument is the code. */
export const self: ExceptionDesc = { name: "RuntimeError.E", implicit: true };
