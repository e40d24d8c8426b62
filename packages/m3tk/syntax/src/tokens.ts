// prettier-ignore
const keywordList = [
  "AND", "ANY", "ARRAY", "AS", "BEGIN", "BITS", "BRANDED", "BY", "CASE", "CONST", "DIV", "DO",
  "ELSE", "ELSIF", "END", "EVAL", "EXCEPT", "EXCEPTION", "EXIT", "EXPORTS", "FINALLY", "FOR",
  "FROM", "GENERIC", "IF", "IMPORT", "IN", "INTERFACE", "LOCK", "LOOP", "METHODS", "MOD", "MODULE",
  "NOT", "OBJECT", "OF", "OR", "OVERRIDES", "PROCEDURE", "RAISE", "RAISES", "READONLY", "RECORD",
  "REF", "REPEAT", "RETURN", "REVEAL", "ROOT", "SET", "THEN", "TO", "TRY", "TYPE", "TYPECASE",
  "UNSAFE", "UNTIL", "UNTRACED", "VALUE", "VAR", "WHILE", "WITH",
] as const;

/** The words that have a place in the grammar. */
export const keywords: readonly string[] = keywordList;

/** The predeclared names, which no declaration may reuse. */
// prettier-ignore
export const reservedIdentifiers: readonly string[] = [
  "ABS", "ADDRESS", "ADR", "ADRSIZE", "BITSIZE", "BOOLEAN", "BYTESIZE", "CARDINAL", "CEILING",
  "CHAR", "DEC", "DISPOSE", "EXTENDED", "FALSE", "FIRST", "FLOAT", "FLOOR", "INC", "INTEGER",
  "ISTYPE", "LAST", "LONGCARD", "LONGINT", "LONGREAL", "LOOPHOLE", "MAX", "MIN", "MUTEX", "NARROW",
  "NEW", "NIL", "NULL", "NUMBER", "ORD", "REAL", "REFANY", "ROUND", "SUBARRAY", "TEXT", "TRUE",
  "TRUNC", "TYPECODE", "VAL", "WIDECHAR",
];

// prettier-ignore
type Operator =
  | "+" | "-" | "*" | "/" | "&" | "^" | "=" | "#" | "<" | "<=" | ">" | ">=" | "<:" | ":=" | "=>"
  | "(" | ")" | "[" | "]" | "{" | "}" | "." | ".." | "," | ";" | ":" | "|";

/** A token's type. Keywords and operators stand for themselves; `bad` is a malformed literal. */
export type TokenType =
  | (typeof keywordList)[number]
  | Operator
  | "identifier"
  | "number"
  | "char"
  | "text"
  | "bad"
  | "eof";

/** The token type of each keyword. */
export const keywordTypes: ReadonlyMap<string, TokenType> = new Map(
  keywordList.map((word) => [word, word]),
);
