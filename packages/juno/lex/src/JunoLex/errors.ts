/** Why some characters are not a token. */
export type ErrorKind =
  | "BadInitialChar"
  | "BadEscapeChar"
  | "BadReal"
  | "UnclosedComment"
  | "UnclosedText";

const texts: Record<ErrorKind, string> = {
  BadInitialChar: "no token begins with this character",
  BadEscapeChar: "unknown escape in a text literal",
  BadReal: "malformed number",
  UnclosedComment: "the comment is never closed",
  UnclosedText: "the text literal is never closed",
};

/** `kind` in words. */
export function errorText(kind: ErrorKind): string {
  return texts[kind];
}

/** The next characters are not a token. The reader is left at the first that cannot belong to one. */
export class LexError extends Error {
  /** Always `"JunoLex.Error"`. */
  override readonly name = "JunoLex.Error";
  /** What is wrong. */
  readonly kind: ErrorKind;
  /** The characters of the token before the offending one. */
  readonly initialChars: string;
  /** The line of the offending character or, for what is never closed, of its opening; from 1. */
  readonly line: number;
  /** The column of the same character, from 1. */
  readonly column: number;

  /** Makes one from its fields. */
  constructor(kind: ErrorKind, initialChars: string, line: number, column: number) {
    super(`${line}:${column}: ${errorText(kind)}`);
    this.kind = kind;
    this.initialChars = initialChars;
    this.line = line;
    this.column = column;
  }
}
