import { Notation } from "../Notation.ts";
import type * as Type from "../Type/model.ts";
import type { T } from "./model.ts";

/** A constant expression for `v`. Throws a `TypeError` if `v` has not the shape of `type`. */
export function toText(v: T, type: Type.T): string {
  return new Notation().value(v, type);
}
