import type { List } from "./values.ts";

/** A place in the input. */
export interface Position {
  /** The reader's position; for a string, an index into it. */
  readonly index: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
}

/** Where lists and their elements began. A reader fills it in; the expressions stay plain data. */
export class Positions {
  readonly #lists = new WeakMap<List, { start: Position; elements: readonly Position[] }>();

  /** Where `list` began or, given an `index`, where that element did; `undefined` if unknown. */
  of(list: List, index?: number): Position | undefined {
    const known = this.#lists.get(list);
    return index === undefined ? known?.start : known?.elements[index];
  }

  /** Records the positions of a list, such as one that was made by rewriting another. */
  set(list: List, start: Position, elements: readonly Position[]): void {
    this.#lists.set(list, { start, elements });
  }
}
