// Modula-3 values as they cross the border.

import { RuntimeError } from "@m3ts/m3core";

/** An INTEGER or LONGINT. */
export type Int = number | bigint;

/** A TEXT, which may be NIL. */
export type MaybeText = string | null;

/** A VAR parameter. */
export interface Box<Value> {
  value: Value;
}

/** Returns `value`, unless it is NIL, which is a checked runtime error. */
export function present<Value>(value: Value | null): Value {
  if (value === null) throw new RuntimeError.E("BadMemoryReference");
  return value;
}
