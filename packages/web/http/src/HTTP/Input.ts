import { fromLatin1, LF } from "./bytes.ts";

/**
 * A window on a stream of bytes. A parser consumes `bytes` by advancing `at`, and keeps its own
 * state when they run out, so that packet boundaries make no difference.
 */
export interface Input {
  readonly bytes: Uint8Array;
  at: number;
  /** Replaces the used-up window by the next. False at the end of the stream. */
  refill(): Promise<boolean>;
}

/** Cuts an input into lines, within a budget of bytes. */
export class Lines {
  /** How many more bytes may be taken. */
  budget: number;
  /** The part of the current line that has been taken. */
  partial = "";
  readonly #overBudget: () => Error;

  constructor(budget: number, overBudget: () => Error) {
    this.budget = budget;
    this.#overBudget = overBudget;
  }

  /** The next line, with any CR but without its LF; undefined if the window ends first. */
  take(input: Input): string | undefined {
    const { bytes, at } = input;
    let end = at;
    while (end < bytes.length && bytes[end] !== LF) end++;
    const complete = end < bytes.length;
    input.at = complete ? end + 1 : end;
    this.budget -= input.at - at;
    if (this.budget < 0) throw this.#overBudget();

    const line = this.partial + fromLatin1(bytes, at, end);
    this.partial = complete ? "" : line;
    return complete ? line : undefined;
  }
}
