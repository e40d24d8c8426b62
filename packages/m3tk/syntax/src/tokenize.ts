import type { Span } from "./ast/Node.ts";
import { Scanner } from "./Scanner.ts";
import { SourceFile } from "./SourceFile.ts";
import { keywordTypes, type TokenType } from "./tokens.ts";

/** A token, a comment or a pragma. */
export interface Token extends Span {
  /** Its class. Reserved identifiers such as `INTEGER` are identifiers; `bad` is a malformed literal. */
  readonly kind:
    | "keyword"
    | "identifier"
    | "operator"
    | "number"
    | "char"
    | "text"
    | "comment"
    | "pragma"
    | "bad";
}

/** The tokens, comments and pragmas of any piece of text, in order. Stray characters are left out. */
export function* tokenize(source: SourceFile | string): Generator<Token, void, undefined> {
  const scanner = new Scanner(typeof source === "string" ? new SourceFile("", source) : source);
  for (;;) {
    scanner.next();
    const { type, start, end, comments, pragmas } = scanner;
    if (comments.length + pragmas.length > 0) {
      const between = [...comments.splice(0), ...pragmas.splice(0)].sort(
        (a, b) => a.start - b.start,
      );
      for (const { kind, start, end } of between) {
        yield { kind: kind === "Comment" ? "comment" : "pragma", start, end };
      }
    }
    if (type === "eof") return;
    yield { kind: classify(type), start, end };
  }
}

function classify(type: TokenType): Token["kind"] {
  switch (type) {
    case "identifier":
    case "number":
    case "char":
    case "text":
    case "bad":
      return type;
    default:
      return keywordTypes.has(type) ? "keyword" : "operator";
  }
}
