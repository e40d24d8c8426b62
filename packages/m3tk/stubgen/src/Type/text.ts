import { Notation } from "../Notation.ts";
import type { T } from "./model.ts";

/**
 * `t` in Modula-3: its name if it has one and `byName` is true, or else its definition, in which
 * its parts still go by their names. An opaque type is always its name; where its definition was
 * asked for, a comment warns of that.
 */
export function toText(t: T, byName: boolean = true): string {
  return byName ? new Notation().type(t) : new Notation().definition(t);
}

/** The interfaces that a unit must import for `toText(t, byName)` to mean `t` there, sorted. */
export function importsOf(t: T, byName: boolean = true): string[] {
  const notation = new Notation();
  if (byName) notation.type(t);
  else notation.definition(t);
  return [...notation.interfaces].sort();
}
