import type { NumericLiteral } from "./ast/expressions.ts";
import { isWordCode, type Scanner } from "./Scanner.ts";

/** Reads the number at the scanner's `start`. */
export function scanNumber(s: Scanner): void {
  const { text, start } = s;
  let end = skipDigits(text, start);
  let kind: NumericLiteral["kind"] = "IntegerLiteral";
  let problem: string | undefined;

  if (text[end] === "_") {
    const base = Number(text.slice(start, end));
    const first = ++end;
    if (base < 2 || base > 16) problem = "the base of a number must be from 2 to 16";
    for (let digit; (digit = digitValue(text.charCodeAt(end))) < 16; end++) {
      if (digit >= base) problem ??= `${text[end]} is not a digit in base ${base}`;
    }
    if (end === first) problem ??= 'expected digits after "_"';
  } else if (text[end] === "." && text[end + 1] !== ".") {
    const fraction = end + 1;
    end = skipDigits(text, fraction);
    if (end === fraction) problem = "expected a digit after the decimal point";
    const scaled = floatKinds.get(text[end]);
    kind = scaled ?? "RealLiteral";
    if (scaled !== undefined) {
      const exponent = text[end + 1] === "+" || text[end + 1] === "-" ? end + 2 : end + 1;
      end = skipDigits(text, exponent);
      if (end === exponent) problem ??= "expected digits in the exponent";
    }
  }
  if (kind === "IntegerLiteral" && (text[end] === "L" || text[end] === "l")) {
    kind = "LongintLiteral";
    end++;
  }

  // A keyword may touch a number, as in `1TO`; anything else is a number from another language.
  if (isWordCode(text.charCodeAt(end)) && !/^[A-Z]{2}/.test(text.slice(end, end + 2))) {
    while (isWordCode(text.charCodeAt(end))) end++;
    problem ??= "malformed number; numbers look like 255, 16_FF, 255L, 2.5, 2.5E3 or 2.5D3";
  }

  s.end = end;
  s.type = problem === undefined ? "number" : "bad";
  if (problem === undefined) s.literal = { kind, start, end, text: text.slice(start, end) };
  else s.malformed(start, end, problem);
}

const floatKinds = new Map<string | undefined, NumericLiteral["kind"]>([
  ["E", "RealLiteral"],
  ["e", "RealLiteral"],
  ["D", "LongRealLiteral"],
  ["d", "LongRealLiteral"],
  ["X", "ExtendedLiteral"],
  ["x", "ExtendedLiteral"],
]);

function skipDigits(text: string, from: number): number {
  while (digitValue(text.charCodeAt(from)) < 10) from++;
  return from;
}

/** The value of a hexadecimal digit; 16 for any other character. */
function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : 16;
}

/** Reads a character or text literal. It is wide if its opening `quote` is not at `start`. */
export function scanQuoted(s: Scanner, quote: number): void {
  const { text, start, limit } = s;
  const wide = quote > start;
  const closer = text.charCodeAt(quote);
  const isText = closer === 34;
  let value = "";
  let plainFrom = quote + 1;
  let ascii = true;
  let at = plainFrom;
  s.type = isText ? "text" : "char";

  for (;;) {
    const code = at < limit ? text.charCodeAt(at) : 10;
    if (code !== closer && code !== 92 && code !== 10 && code !== 13) {
      if (code > 127) ascii = false;
      at++;
      continue;
    }
    // A text has the bytes of the file, and so does a character that is one byte there.
    const bytes = ascii || wide ? undefined : s.source.bytes(plainFrom, at);
    value +=
      bytes !== undefined && (isText || bytes.length === 1) ? bytes : text.slice(plainFrom, at);
    if (code === closer) break;
    if (code !== 92)
      return reject(s, at, `this ${isText ? "text" : "character"} has no closing quote`);
    const escape = readEscape(text, at + 1, wide);
    if (escape.problem !== undefined) {
      if (s.type !== "bad") s.malformed(at, at + 1 + escape.length, escape.problem);
      s.type = "bad";
    }
    value += escape.value;
    plainFrom = at += 1 + escape.length;
  }

  const end = (s.end = at + 1);
  if (s.type === "bad") return;
  if (isText) {
    s.literal = { kind: wide ? "WideTextLiteral" : "TextLiteral", start, end, value };
    return;
  }
  const code = value.codePointAt(0);
  if (code === undefined) {
    if (text[end] === "'") reject(s, end + 1, "a quote as a character is written '\\''");
    else reject(s, end, "there is no character between the quotes");
  } else if (value.length > (code > 0xffff ? 2 : 1)) {
    reject(s, end, "single quotes hold one character; a text goes in double quotes");
  } else if (code > 255 && !wide) {
    reject(s, end, "this character is not a CHAR; put W before the quote for a WIDECHAR");
  } else {
    s.literal = { kind: wide ? "WideCharLiteral" : "CharLiteral", start, end, value: code };
  }
}

function reject(s: Scanner, end: number, problem: string): void {
  if (s.type !== "bad") s.malformed(s.start, end, problem);
  s.type = "bad";
  s.end = end;
}

interface Escape {
  readonly value: string;
  /** How many characters follow the backslash. */
  readonly length: number;
  readonly problem?: string;
}

const namedEscapes = new Map<string | undefined, string>(
  Object.entries({ n: "\n", t: "\t", r: "\r", f: "\f", "\\": "\\", "'": "'", '"': '"' }),
);

function readEscape(text: string, at: number, wide: boolean): Escape {
  const letter = text[at];
  const named = namedEscapes.get(letter);
  if (named !== undefined) return { value: named, length: 1 };
  if (letter === "x" || letter === "X") return readCode(text, at, 1, wide ? 4 : 2, 16, 0xffff);
  if (letter === "U" && wide) return readCode(text, at, 1, 6, 16, 0x10ffff);
  if (digitValue(text.charCodeAt(at)) < 8) {
    return readCode(text, at, 0, wide ? 6 : 3, 8, wide ? 0xffff : 0xff);
  }
  const problem = String.raw`unknown escape; there are \n \t \r \f \\ \' \" \ooo and \xhh`;
  return { value: "", length: 0, problem };
}

/** Reads a character code of exactly `count` digits, after a prefix of `skip` characters. */
function readCode(
  text: string,
  at: number,
  skip: number,
  count: number,
  base: number,
  max: number,
): Escape {
  let code = 0;
  for (let i = 0; i < count; i++) {
    const digit = digitValue(text.charCodeAt(at + skip + i));
    if (digit >= base) {
      const problem = `this escape needs ${count} ${base === 8 ? "octal" : "hexadecimal"} digits`;
      return { value: "", length: skip + i, problem };
    }
    code = code * base + digit;
  }
  const length = skip + count;
  if (code > max) return { value: "", length, problem: `there is no character with code ${code}` };
  return { value: String.fromCodePoint(code), length };
}
