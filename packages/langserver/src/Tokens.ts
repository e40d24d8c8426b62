import { type SourceFile, type Span, type Token, tokenize } from "@m3ts/syntax";
import { countWhile } from "./countWhile.ts";

const scanned = new WeakMap<SourceFile, Tokens>();

/**
 * The tokens of a file, by index. Half-typed code may parse as anything, so what is being typed is
 * read from these, backwards from the cursor.
 */
export class Tokens {
  /** The tokens, among them those inside the pragmas that hold code. */
  readonly list: Token[] = [];
  /** The comments, and the pragmas or parts of pragmas that are not code. */
  readonly remarks: Token[] = [];
  readonly #text: string;

  static of(source: SourceFile): Tokens {
    let tokens = scanned.get(source);
    if (tokens === undefined) scanned.set(source, (tokens = new Tokens(source)));
    return tokens;
  }

  private constructor(source: SourceFile) {
    this.#text = source.text;
    for (const token of tokenize(source)) {
      if (token.kind === "pragma") this.#addPragma(token);
      else (token.kind === "comment" ? this.remarks : this.list).push(token);
    }
  }

  #addPragma(pragma: Token): void {
    const text = this.#text.slice(pragma.start, pragma.end);
    const [, head, code] = /^(<\*\s*(?:ASSERT|DEBUG|FATAL)\b)(.*)\*>$/s.exec(text) ?? [];
    if (head === undefined) return void this.remarks.push(pragma);
    const base = pragma.start + head.length;
    this.remarks.push({ ...pragma, end: base });
    for (const { kind, start, end } of tokenize(code!)) {
      const isRemark = kind === "comment" || kind === "pragma";
      (isRemark ? this.remarks : this.list).push({ kind, start: base + start, end: base + end });
    }
    this.remarks.push({ ...pragma, start: pragma.end - 2 });
  }

  /** The spelling of a token; `""` if there is none at that index. */
  text(index: number): string {
    const token = this.list[index];
    return token === undefined ? "" : this.#text.slice(token.start, token.end);
  }

  isName(index: number): boolean {
    return this.list[index]?.kind === "identifier";
  }

  /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  nesting(index: number): number {
    const text = this.text(index);
    return /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;
  }

  /** The index of the last token that starts before `offset`; -1 if there is none. */
  before(offset: number): number {
    return countWhile(this.list, ({ start }) => start < offset) - 1;
  }

  /** Whether a cursor at `offset` is in a comment, or in or just after a literal. */
  isInert(offset: number): boolean {
    if (this.remarks.some(({ start, end }) => start < offset && offset < end)) return true;
    const token = this.list[this.before(offset)];
    return token !== undefined && offset <= token.end && /text|char|number|bad/.test(token.kind);
  }

  /** The index of the bracket that is still open just after the token at `index`, in that statement. */
  enclosing(index: number): number | undefined {
    for (let depth = 0, i = index; i >= 0; i--) {
      const step = this.nesting(i);
      depth -= step;
      if (depth < 0) return i;
      if (depth === 0 && /^(;|BEGIN|THEN|DO|ELSE|PROCEDURE)$/.test(this.text(i))) break;
    }
    return undefined;
  }

  /** The operand, with all its selectors, whose last token is at `last`: `a.b[i]^`, or `(x)`. */
  operandEndingAt(last: number): Span | undefined {
    const endsOperand = (i: number): boolean =>
      this.isName(i) || this.text(i) === "^" || this.nesting(i) < 0;
    let first: number | undefined;
    for (let i = last; endsOperand(i); i--) {
      if (this.isName(i)) {
        first = i--;
        if (this.text(i) !== ".") break;
      } else if (this.text(i) !== "^") {
        first = this.enclosing(i - 1);
        if (first === undefined) break;
        i = first;
      }
    }
    return first === undefined
      ? undefined
      : { start: this.list[first]!.start, end: this.list[last]!.end };
  }
}
