import { Notation } from "../Notation.ts";
import type * as Type from "../Type/model.ts";
import type { T } from "./model.ts";

/** A constant expression for `v`. Throws a `TypeError` if `v` has not the shape of `type`. */
export function toText(v: T, type: Type.T): string {
  return new Notation().value(v, type);
}

/** The interfaces that a unit must import for `toText(v, type)` to mean `v` there, sorted. */
export function importsOf(v: T, type: Type.T): string[] {
  const notation = new Notation();
  notation.value(v, type);
  return [...notation.interfaces].sort();
}
