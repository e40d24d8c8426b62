import type { Rd } from "@m3ts/rw";
import { Reader, type ReadOptions } from "./Reader.ts";
import type { List, T } from "./values.ts";

/** The one expression in a string, or in the bytes of a saved file. */
export function parse(source: string | Uint8Array, options?: ReadOptions): T {
  return new Reader(source, options).readOnly();
}

/** All the expressions in a string, or in the bytes of a saved file. */
export function parseAll(source: string | Uint8Array, options?: ReadOptions): List {
  return new Reader(source, options).readAll();
}

/**
 * Reads one expression, and leaves `rd` just after it. Lines count from where `rd` stood; a
 * `Reader` counts on across expressions. Throws `EndOfFile` if there is none.
 */
export function read(rd: Rd, options?: ReadOptions): T {
  return new Reader(rd, options).read();
}

/** Reads expressions up to `delimiter`, and consumes that. */
export function readDelimitedList(rd: Rd, delimiter: string, options?: ReadOptions): List {
  return new Reader(rd, options).readDelimitedList(delimiter);
}
