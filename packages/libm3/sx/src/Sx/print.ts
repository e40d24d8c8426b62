import { Fmt } from "@m3ts/fmtlex";
import type { Wr } from "@m3ts/rw";
import { PrintError } from "./errors.ts";
import { escapes, plainAtom } from "./tokens.ts";
import { isList, type List, maxNesting, type T } from "./values.ts";

/** How much of an expression is printed. What is left out shows as `...`. */
export interface PrintOptions {
  /** The most lists that may be open at once. */
  readonly maxDepth?: number | undefined;
  /** The most elements of any one list. */
  readonly maxLength?: number | undefined;
}

/** Writes `toText(sx, options)`; nothing at all if that throws. */
export function print(wr: Wr, sx: T, options?: PrintOptions): void {
  wr.putText(toText(sx, options));
}

/**
 * `sx` on one line, in the standard syntax. Unless it is cut short, it reads back as an equal value.
 * @throws PrintError for an infinity, a NaN, a cycle, or a value that is not an expression.
 */
export function toText(
  sx: T,
  { maxDepth = Infinity, maxLength = Infinity }: PrintOptions = {},
): string {
  const show = (value: T, depth: number): string => {
    if (!isList(value)) return tokenText(value);
    if (depth >= maxDepth) return "...";
    if (depth === maxNesting)
      throw new PrintError(`a list is cyclic, or nested over ${maxNesting} deep`);
    const shown = Array.from(value.slice(0, maxLength), (element) => show(element, depth + 1));
    if (value.length > maxLength) shown.push("...");
    return `(${shown.join(" ")})`;
  };
  return show(sx, 0);
}

const floatText = { Real: Fmt.real, LongReal: Fmt.longReal, Extended: Fmt.extended };

function tokenText(token: Exclude<T, List>): string {
  if (typeof token === "string") return quoted(token, '"');
  if (typeof token === "symbol") {
    const name = Symbol.keyFor(token);
    if (name !== undefined) return plainAtom.test(name) ? name : quoted(name, "|");
  } else if (token?.kind === "Char") {
    return quoted(token.value, "'");
  } else if (token?.kind === "Int") {
    return Fmt.int(token.value);
  } else if (token?.kind in floatText) {
    if (Number.isFinite(token.value)) return floatText[token.kind](token.value, { literal: true });
    throw new PrintError(`${token.value} has no written form`);
  }
  const advice = typeof token === "number" ? "; use fromInt or fromLongReal" : "";
  throw new PrintError(`this ${typeof token} is not a symbolic expression${advice}`);
}

function quoted(text: string, quote: string): string {
  const body = text.replace(/[\\"'|\p{Cc}\p{Cs}]/gu, (char) => {
    if (char === "\\" || char === quote) return `\\${char}`;
    if ("\"'|".includes(char)) return char;
    const letter = Object.keys(escapes).find((key) => escapes[key] === char);
    if (letter !== undefined) return `\\${letter}`;
    const code = char.charCodeAt(0);
    return code <= 0xff ? `\\${code.toString(8).padStart(3, "0")}` : `\\U00${code.toString(16)}`;
  });
  return quote + body + quote;
}
