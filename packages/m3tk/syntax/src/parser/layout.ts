// Indentation means nothing in Modula-3, but it shows where a missing END belongs. It is consulted
// only on a second reading of a declaration or module body that has an error, and it ends a
// construct only if the ENDs or brackets of the first reading do not pair up.
import { Scanner } from "../Scanner.ts";
import type { SourceFile } from "../SourceFile.ts";
import type { TokenType } from "../tokens.ts";
import type { Parser } from "./Parser.ts";

/** Longer lines than this are not laid out by hand. */
const longestLine = 400;

/** The indentation of the line that holds `offset`, with tab stops at every eighth column. */
function indentation(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && text[at - 1] !== "\n" && text[at - 1] !== "\r") {
    if (offset - --at > longestLine) return 0;
  }
  for (let width = 0; ; at++) {
    if (text[at] === " ") width++;
    else if (text[at] === "\t") width += 8 - (width % 8);
    else return width;
  }
}

/**
 * How much further the current token is indented than the line that holds `opener`. It is infinite
 * if layout cannot end a construct, or the token does not start a line.
 */
export function relativeIndent(p: Parser, opener: number): number {
  return p.endsByLayout ? indentFrom(p, opener) : Infinity;
}

function indentFrom(p: Parser, opener: number): number {
  return p.startsLine() ? indentation(p.text, p.start) - indentation(p.text, opener) : Infinity;
}

// prettier-ignore
const openers = new Set<TokenType>(["BEGIN", "CASE", "DO", "IF", "LOOP", "OBJECT", "RECORD", "TRY", "TYPECASE", "(", "[", "{"]);
const closers = new Set<TokenType>(["END", ")", "]", "}"]);

/** Whether the tokens from `start` to `end` close just as many constructs as they open. */
export function isBalanced(source: SourceFile, start: number, end: number): boolean {
  const s = new Scanner(source);
  let open = 0;
  s.end = start;
  for (s.next(); s.type !== "eof" && s.start < end; s.next())
    open += Number(openers.has(s.type)) - Number(closers.has(s.type));
  return open === 0;
}

// prettier-ignore
const continuations = new Set<TokenType>(["END", "ELSE", "ELSIF", "|", "EXCEPT", "FINALLY", "UNTIL", "METHODS", "OVERRIDES"]);

/**
 * Skips all that layout shows to belong to the broken construct at `opener`: what is indented under
 * it, and the parts that go on at its own indentation, up to its END. Tells whether layout counts.
 */
export function skipBroken(p: Parser, opener: number): boolean {
  if (
    !p.byLayout ||
    !/(^|[\n\r])[ \t]*$/.test(p.text.slice(Math.max(0, opener - longestLine), opener))
  )
    return false;
  for (; !p.at("eof"); p.skip()) {
    const indent = p.start === opener ? Infinity : indentFrom(p, opener);
    if (indent < 0 || (indent === 0 && !continuations.has(p.type))) break;
  }
  return true;
}

/** Reads the END of the construct whose first token, `keyword`, is at `opener`. */
export function parseEnd(p: Parser, opener: number, keyword: string): void {
  if (p.type === "END" && relativeIndent(p, opener) >= 0) return p.next();
  const { source, previousEnd } = p;
  const related = [
    { source, start: opener, end: opener + keyword.length, message: `the ${keyword} is here` },
  ];
  const what = `END for the ${keyword} on line ${source.position(opener).line}`;
  if (p.type === "END")
    p.fail({ start: previousEnd, end: previousEnd }, `expected ${what}`, related);
  else p.expected(what, related);
}
