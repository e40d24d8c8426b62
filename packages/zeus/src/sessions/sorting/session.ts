import { Algorithm } from "../../Algorithm.ts";
import type { SessionName } from "../../events.ts";
import type { ZeusPanel } from "../../ZeusPanel.ts";
import * as sorts from "./algorithms.ts";
import { type SortArray, type SortEvents, watchSort } from "./SortArray.ts";
import { SortInput } from "./SortInput.ts";
import { BarsView, DotsView } from "./views.ts";

/** The sorting session of one panel. */
export interface SortingSession {
  /** Adds an algorithm, with the text for its code view if it calls `at`. Ending out of order is an error. */
  add(name: string, sort: (a: SortArray) => Promise<void>, code?: string): void;
}

const session: SessionName<SortEvents> = "Sorting";

class Sort extends Algorithm<SortEvents> {
  readonly #input: SortInput;

  constructor(input: SortInput, sort: (a: SortArray) => Promise<void>, code: string | undefined) {
    super((alg) => watchSort(sort, input.values(), alg), {
      data: input.form,
      codeViews: code === undefined ? {} : { Code: code },
    });
    this.#input = input;
  }

  override preview(): void {
    this.update("load", this.#input.values());
  }

  override snapshot(): unknown {
    return this.#input.snapshot();
  }

  override restore(state: unknown): void {
    this.#input.restore(state);
  }
}

/** Gives `panel` the session `"Sorting"`: four algorithms on one input, as bars, dots and code. */
export function registerSorting(panel: ZeusPanel): SortingSession {
  const input = new SortInput(() => panel.algorithm?.reset());
  const add: SortingSession["add"] = (name, sort, code) =>
    panel.registerAlg(() => new Sort(input, sort, code), name, session);
  add("Insertion sort", sorts.insertionSort, sorts.insertionCode);
  add("Selection sort", sorts.selectionSort, sorts.selectionCode);
  add("Quicksort", sorts.quicksort, sorts.quickCode);
  add("Heapsort", sorts.heapsort, sorts.heapCode);
  panel.registerView(() => new BarsView(), "Bars", session, { alertable: true });
  panel.registerView(() => new DotsView(), "Dots", session, { alertable: true });
  return { add };
}
