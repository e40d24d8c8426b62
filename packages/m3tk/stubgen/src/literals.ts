import { Fmt } from "@m3ts/fmtlex";
import type * as Value from "./Value/model.ts";

/** The least integer has no literal, since a minus sign is an operator. */
export function integerLiteral({ kind, val }: Value.Ordinal): string {
  if (val === -(2n ** 63n)) return `FIRST (${kind.toUpperCase()})`;
  return kind === "Longint" ? `${val}L` : String(val);
}

/** A constant expression that has exactly the value and the precision given. */
export function floatLiteral({ kind, val }: Value.Float): string {
  const format = { Float: Fmt.real, LongFloat: Fmt.longReal, Extended: Fmt.extended }[kind];
  const literal = (x: number): string => format(x, { literal: true });
  return Number.isFinite(val) ? literal(val) : `${literal(Math.sign(val) || 0)} / ${literal(0)}`;
}

const escapes: Readonly<Record<string, string>> = {
  "\n": "n",
  "\t": "t",
  "\r": "r",
  "\f": "f",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/** A character or text literal, in ASCII. It is wide if a character needs that, or if asked. */
export function quoted(
  quote: "'" | '"',
  text: string,
  isWide: boolean = /[^\0-\xff]/.test(text),
): string {
  const escaped = text.replace(/[^ -~]|[\\'"]/g, (character) => {
    const octal = character
      .charCodeAt(0)
      .toString(8)
      .padStart(isWide ? 6 : 3, "0");
    return `\\${escapes[character] ?? octal}`;
  });
  return `${isWide ? "W" : ""}${quote}${escaped}${quote}`;
}
