import { Lex, Scan } from "@m3ts/fmtlex";
import * as Atom from "../Atom.ts";
import { ReadError } from "./errors.ts";
import type { Position } from "./Positions.ts";
import type { Reader } from "./Reader.ts";
import { type Float, fromChar, fromInt, type Int, type T } from "./values.ts";

/** The names that need no bars: identifiers, and runs of operator characters. */
export const plainAtom: RegExp = /^(?:[A-Za-z]\w*|[!#$%&*+\-./:<=>?@[\]^_{}~]+)$/;

/** The characters that a backslash and a letter stand for. */
export const escapes: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", f: "\f" };

/** Whether `char` only separates tokens. */
export function isBlank(char: string): boolean {
  return char === " " || (char >= "\t" && char <= "\r");
}

const isDigit = (char: string): boolean => char >= "0" && char <= "9";
const isLetter = (char: string): boolean =>
  (char >= "a" && char <= "z") || (char >= "A" && char <= "Z");
const isWordChar = (char: string): boolean => isLetter(char) || isDigit(char) || char === "_";

/** Reads an expression other than a list. Its first character is `first`, at `start`. */
export function readToken(reader: Reader, first: string, start: Position): T {
  if (first === '"') return readQuoted(reader, start, "text");
  if (first === "|") return Atom.fromText(readQuoted(reader, start, "atom"));
  if (first === "'") {
    const text = readQuoted(reader, start, "character");
    if (/^.$/su.test(text)) return fromChar(text);
    throw new ReadError("single quotes must hold one character", start);
  }
  if (isLetter(first)) return Atom.fromText(scan(reader, isWordChar));
  if (isDigit(first) || ("+-.".includes(first) && reader.lookingAt(/^[+-]?\.?\d/, 3))) {
    return readNumber(reader, start);
  }
  const name = scan(
    reader,
    (char) => !isLetter(char) && plainAtom.test(char) && char !== reader.delimiter,
  );
  if (name !== "") return Atom.fromText(name);
  throw new ReadError(`unexpected ${JSON.stringify(first)}`, start);
}

function readNumber(reader: Reader, start: Position): Int | Float {
  const sign = accept(reader, "+-");
  let text = scan(reader, isDigit);
  try {
    if (accept(reader, "_")) {
      text += "_" + scan(reader, isWordChar);
      // With a base, a literal may set all 64 bits.
      const word = BigInt(Scan.unsigned(text, 10));
      return fromInt(BigInt.asIntN(64, sign === "-" ? -word : word));
    }
    const point = accept(reader, ".");
    text += point + scan(reader, isDigit);
    const hasExponent = /[edx]/i.test(reader.peekChar() ?? "") && reader.lookingAt(/^.[+-]?\d/, 3);
    if (!point && !hasExponent) return fromInt(Scan.int(sign + text));

    const letter = hasExponent ? reader.getChar().toLowerCase() : "";
    if (hasExponent) text += letter + accept(reader, "+-") + scan(reader, isDigit);
    const kind = letter === "d" ? "LongReal" : letter === "x" ? "Extended" : "Real";
    const value = kind === "Real" ? Scan.real(sign + text) : Scan.longReal(sign + text);
    if (Number.isFinite(value)) return { kind, value };
    throw new ReadError(`this number is too large for a ${kind}`, start);
  } catch (error) {
    if (error instanceof Lex.Trap)
      throw new ReadError("this integer does not fit in 64 bits", start);
    if (!(error instanceof Lex.Error)) throw error;
    throw new ReadError("expected a base from 2 to 16, then _ and digits of that base", start);
  }
}

function readQuoted(reader: Reader, start: Position, what: string): string {
  const quote = reader.getChar();
  let text = "";
  for (;;) {
    text += scan(
      reader,
      (char) => char !== quote && char !== "\\" && char !== "\n" && char !== "\r",
    );
    if (accept(reader, quote)) return text;
    if (reader.peekChar() !== "\\") {
      throw new ReadError(`this ${what} has no closing ${quote} on its line`, start);
    }
    text += readEscape(reader);
  }
}

function readEscape(reader: Reader): string {
  const start = reader.position;
  reader.getChar();
  const plain = accept(reader, "ntrf\\'\"|");
  if (plain !== "") return escapes[plain] ?? plain;

  const letter = accept(reader, "xXU");
  const [count, base, max] = letter === "" ? [3, 8, 0xff] : [letter === "U" ? 6 : 2, 16, 0x10ffff];
  let code = 0;
  for (let i = 0; i < count; i++)
    code = code * base + parseInt(accept(reader, "0123456789abcdefABCDEF"), base);
  if (code <= max) return String.fromCodePoint(code);
  throw new ReadError(
    String.raw`unknown escape; use \n \t \r \f \\ \' \" \| \377 \xff or \U10ffff`,
    start,
  );
}

/** Consumes and returns the next character if it is one of `chars`; otherwise returns "". */
function accept(reader: Reader, chars: string): string {
  const char = reader.peekChar();
  return char !== undefined && chars.includes(char) ? reader.getChar() : "";
}

function scan(reader: Reader, test: (char: string) => boolean): string {
  let text = "";
  for (let char; (char = reader.peekChar()) !== undefined && test(char);) text += reader.getChar();
  return text;
}
