/** A selection: the end that stays when it is extended, and the end that has the caret. */
export interface Ends {
  readonly anchor: number;
  readonly head: number;
}

/** One thing to undo: `removed` became `inserted` at `begin`. */
export interface Step {
  readonly begin: number;
  readonly removed: string;
  readonly inserted: string;
  /** The selection that undoing puts back. */
  readonly before: Ends;
}

const maxSteps = 10_000;

/** What can be undone and redone. Keystrokes in a row make one step for each word typed or run erased. */
export class History {
  #done: Step[] = [];
  #undone: Step[] = [];
  /** The last step was a keystroke, and nothing else has happened since. */
  #open = false;

  record(step: Step, isKeystroke: boolean): void {
    const merged = this.#open && isKeystroke ? merge(this.#done.at(-1)!, step) : undefined;
    if (merged) this.#done.pop();
    if (this.#done.push(merged ?? step) > maxSteps) this.#done.shift();
    this.#undone = [];
    this.#open = isKeystroke;
  }

  /** Makes the next keystroke begin a new step. */
  seal(): void {
    this.#open = false;
  }

  /** The step to take back. */
  undo(): Step | undefined {
    return this.#transfer(this.#done, this.#undone);
  }

  /** The step to take again. */
  redo(): Step | undefined {
    return this.#transfer(this.#undone, this.#done);
  }

  clear(): void {
    [this.#done, this.#undone, this.#open] = [[], [], false];
  }

  #transfer(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.seal();
    return step;
  }
}

function merge(last: Step, next: Step): Step | undefined {
  if (last.inserted !== "") {
    const continues = next.removed === "" && next.begin === last.begin + last.inserted.length;
    const endsWord = /^\S\s/.test(last.inserted.slice(-1) + next.inserted);
    return continues && !endsWord
      ? { ...last, inserted: last.inserted + next.inserted }
      : undefined;
  }
  // An input method erases the selection when it begins, and types only when it ends.
  if (next.inserted !== "") {
    const replaces = last.before.anchor !== last.before.head && next.begin === last.begin;
    return replaces && next.removed === "" ? { ...last, inserted: next.inserted } : undefined;
  }
  if (next.begin === last.begin) return { ...last, removed: last.removed + next.removed };
  if (next.begin + next.removed.length !== last.begin) return undefined;
  return { ...last, begin: next.begin, removed: next.removed + last.removed };
}
