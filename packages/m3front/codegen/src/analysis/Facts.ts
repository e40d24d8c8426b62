import type { Variable } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";

/** What is known of a variable: a range that holds it, or that it is not NIL. */
export type Fact = Range.Range | "notNil";

/** How many facts are kept. Branches copy them, so a limit keeps the analysis linear. */
const capacity = 64;

/** What is known at one point of a procedure. */
export class Facts {
  readonly #known: Map<Variable, Fact>;

  constructor(known: Iterable<[Variable, Fact]> = []) {
    this.#known = new Map(known);
  }

  copy(): Facts {
    return new Facts(this.#known);
  }

  get(variable: Variable): Fact | undefined {
    return this.#known.get(variable);
  }

  /** Replaces what is known of `variable`, unless it can change unseen. */
  set(variable: Variable, fact: Fact | undefined): void {
    this.#known.delete(variable);
    if (fact === undefined || (!variable.constant && (variable.shared || variable.boxed))) return;
    this.#known.set(variable, fact);
    if (this.#known.size > capacity) this.#known.delete(this.#known.keys().next().value!);
  }

  /** Forgets the temporaries of a statement that has ended. */
  dropTemporaries(): void {
    for (const variable of this.#known.keys()) if (!variable.name) this.#known.delete(variable);
  }

  /** What holds after any one of `branches`; an undefined branch, or result, is never reached. */
  static merge(branches: readonly (Facts | undefined)[]): Facts | undefined {
    const [first, ...others] = branches.filter((branch) => branch !== undefined);
    const merged = first?.copy();
    for (const other of others) {
      for (const [variable, a] of merged!.#known) {
        const b = other.get(variable);
        if (a === b) continue;
        if (typeof a !== "object" || typeof b !== "object") merged!.#known.delete(variable);
        else merged!.#known.set(variable, Range.join(a, b));
      }
    }
    return merged;
  }
}
