import { mkdirSync, readdirSync } from "node:fs";
import { getType, withoutType } from "./files.ts";

/** Why an operation failed. */
export interface ErrMsg {
  /** The system's name for the fault, such as `ENOENT`. */
  readonly code: string;
  /** The fault in words. */
  readonly message: string;
}

/** One step through a directory. */
export interface Entry {
  /** The name found, with its file type if it has one. */
  readonly name: string;
  /** What to pass for the next step; -1 if this was the last. */
  readonly entry: number;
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
 * Each call reads the directory afresh.
 */
export function getEntry(directory: string, pattern: string, entry: number): Entry | undefined {
  if (!Number.isInteger(entry) || entry < -1)
    throw new RangeError(`${entry} is not an entry number`);
  const names = entries(directory, pattern);
  const name = names[entry];
  return name === undefined
    ? undefined
    : { name, entry: entry + 1 < names.length ? entry + 1 : -1 };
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
