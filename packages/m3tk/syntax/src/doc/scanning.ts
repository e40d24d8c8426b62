/** A text whose braces are paired once, so that finding the end of a group costs nothing. */
export class Braces {
  readonly #closers = new Map<number, number>();

  constructor(text: string) {
    const open: number[] = [];
    for (const { 0: token, index } of text.matchAll(/\\[\\{}]|[{}]/g)) {
      if (token === "{") open.push(index);
      else if (token === "}" && open.length > 0) this.#closers.set(open.pop()!, index);
    }
  }

  /** Where the group that opens at `offset` closes; `undefined` if none opens there or it never closes. */
  closerOf(offset: number): number | undefined {
    return this.#closers.get(offset);
  }
}

/** What the sticky `pattern` matches in `text` at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
