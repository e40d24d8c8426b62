import { mkdirSync, readdirSync } from "node:fs";
import { getType, withoutType } from "./files.ts";

/** Why an operation failed. */
export interface ErrMsg {
  /** The system's name for the fault, such as `ENOENT`. */
  readonly code: string;
  /** The fault in words. */
  readonly message: string;
}

/** A place in one listing of a directory. Only `getEntry` makes and reads one. */
export class Cursor {
  readonly #names: readonly string[];
  readonly #at: number;

  /** @internal */
  constructor(names: readonly string[], at: number) {
    this.#names = names;
    this.#at = at;
  }

  /** @internal */
  step(): Entry | undefined {
    const name = this.#names[this.#at];
    if (name === undefined) return undefined;
    const next = this.#at + 1;
    return { name, entry: next < this.#names.length ? new Cursor(this.#names, next) : -1 };
  }
}

/** One step through a directory. */
export interface Entry {
  /** The name found, with its file type if it has one. */
  readonly name: string;
  /** What to pass for the next step; -1 if this was the last. */
  readonly entry: Cursor | -1;
}

/** Makes `directory` the current directory of the process. */
export function set(directory: string): void {
  process.chdir(directory);
}

/** Creates `directory`, whose parent must exist. Returns `undefined` if it is there afterwards. */
export function create(directory: string): ErrMsg | undefined {
  try {
    mkdirSync(directory);
    return undefined;
  } catch (error) {
    const { code = "UNKNOWN", message } = error as NodeJS.ErrnoException;
    const there = code === "EEXIST" && ["Directory", "Application"].includes(getType(directory));
    return there ? undefined : { code, message };
  }
}

/**
 * The names in `directory` that match `pattern`, with or without their file type, in order. In a
 * pattern `*` is any characters, `#` is any one, and case does not matter.
 */
export function entries(directory: string, pattern: string = "*"): string[] {
  const fold = (text: string): string[] => Array.from(text, (char) => char.toLowerCase());
  const wanted = fold(pattern);
  return readdirSync(directory)
    .filter((name) => matches(fold(name), wanted) || matches(fold(withoutType(name)), wanted))
    .sort();
}

/**
 * One of `entries(directory, pattern)`, or `undefined` if there are no more. Start with `entry` 0.
 * That call lists the directory, and the later steps go through its list, so files can be deleted
 * or given types on the way.
 */
export function getEntry(
  directory: string,
  pattern: string,
  entry: Cursor | 0 | -1,
): Entry | undefined {
  if (entry === 0) return new Cursor(entries(directory, pattern), 0).step();
  if (entry === -1) return undefined;
  if (entry instanceof Cursor) return entry.step();
  throw new RangeError(`entry must be 0, or what the step before gave; not ${String(entry)}`);
}

/** Only the latest star is ever reconsidered, so no pattern takes exponential time. */
function matches(name: readonly string[], pattern: readonly string[]): boolean {
  let [n, p] = [0, 0];
  let [starN, starP] = [0, -1];
  while (n < name.length) {
    if (pattern[p] === "*") [starN, starP] = [n, ++p];
    else if (pattern[p] === "#" || pattern[p] === name[n]) [n, p] = [n + 1, p + 1];
    else if (starP >= 0) [n, p] = [++starN, starP];
    else return false;
  }
  return pattern.slice(p).every((char) => char === "*");
}
