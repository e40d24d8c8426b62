import { type Span, type Token, tokenize } from "@m3ts/syntax";

/** A token, or one word of a comment: what a line is never broken inside. */
export interface Atom {
  readonly text: string;
  readonly kind: Token["kind"];
  /** Where its token starts in the source; -1 if it is not from there. */
  readonly offset: number;
  /** Whether a space, or a line break, goes before it. */
  readonly spaced: boolean;
  /** Whether it starts a line in the source. */
  readonly startsLine: boolean;
}

/** Operators around which the author's spacing is kept, since it often shows precedence. */
const arithmetic = /^(?:[-+*/]|\.\.)$/;

/** The atoms of `range` in `text`, after `keyword`, without the tokens that start at `omitted`. */
export function atomsOf(
  text: string,
  range: Span,
  keyword: string | undefined,
  isOmitted: (offset: number) => boolean,
): Atom[] {
  const piece = text.slice(range.start, range.end);
  const atoms: Atom[] = [];
  if (keyword)
    atoms.push({ text: keyword, kind: "keyword", offset: -1, spaced: false, startsLine: true });
  let previousEnd = 0;
  for (const { kind, start, end } of tokenize(piece)) {
    const offset = range.start + start;
    if (isOmitted(offset)) continue;
    const gap = piece.slice(previousEnd, start);
    const written = piece.slice(start, end);
    // A comment with no word in it is a rule.
    if (kind === "comment" && /^\(\*[-=*_#~\s]{4,}\)$/.test(written)) continue;
    const words = kind === "comment" || kind === "pragma" ? written.split(/\s+/) : [written];
    previousEnd = end;
    words.forEach((word, i) => {
      const previous = atoms.at(-1);
      const spaced =
        previous !== undefined && (i > 0 || isSpaced(previous, word, kind, gap !== ""));
      atoms.push({ text: word, kind, offset, spaced, startsLine: i === 0 && /[\r\n]/.test(gap) });
    });
  }
  return atoms;
}

function isSpaced(previous: Atom, text: string, kind: Atom["kind"], wasSpaced: boolean): boolean {
  const before = previous.kind === "operator" ? previous.text : "";
  const operator = kind === "operator" ? text : "";
  if (/^[([{.]$/.test(before) || /^[,;:.^)\]}]$/.test(operator)) return false;
  if (/^[([{]$/.test(operator) && (previous.kind === "identifier" || /^[)\]^]$/.test(before))) {
    return false;
  }
  const isBinary = previous.kind !== "keyword" && /^[)\]^]?$/.test(before);
  return arithmetic.test(before) || (arithmetic.test(operator) && isBinary) ? wasSpaced : true;
}
