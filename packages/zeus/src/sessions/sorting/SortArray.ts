import type { Algorithm } from "../../Algorithm.ts";

/** What a sorting algorithm tells its views. */
export interface SortEvents {
  /** The array is now `values`, each from 1 to its length. */
  load: [values: readonly number[]];
  /** The code's variables that are indices, and their values. */
  point: [indices: Readonly<Record<string, number>>];
  compare: [i: number, j: number];
  swap: [i: number, j: number];
  /** The work is now on the elements from `lo` to `hi`, both included. */
  focus: [lo: number, hi: number];
  /** The element at `i` plays a `role`, such as "pivot". */
  mark: [i: number | undefined, role: string];
  /** The elements from `lo` to `hi` are where they will stay. */
  settle: [lo: number, hi: number];
}

/** An array that can only be compared and swapped, which its views animate. */
export interface SortArray {
  /** How many elements there are. */
  readonly length: number;
  /** Moves the code view to the line marked `@label`. `indices`, such as `{ i, j }`, are named under their bars. */
  at(label: string, indices?: Readonly<Record<string, number>>): this;
  /** One step: whether the element at `i` is less than the one at `j`. */
  less(i: number, j: number): Promise<boolean>;
  /** One step: exchanges two elements. */
  swap(i: number, j: number): Promise<void>;
  /** Fades all but the elements from `lo` to `hi`, both included. */
  focus(lo: number, hi: number): void;
  /** Picks out the element at `i`, wherever it then goes, or none. The legend calls it `role`. */
  mark(i: number | undefined, role: string): void;
  /** Shows that the element at `i` is where it will stay. */
  settle(i: number): void;
}

/** `values`, with every use of them an event of `alg`. */
function watched(values: number[], alg: Algorithm<SortEvents>): SortArray {
  const valueAt = (i: number): number => {
    if (values[i] !== undefined) return values[i];
    throw new RangeError(`An array of ${values.length} has no element ${i}.`);
  };
  return {
    length: values.length,
    at(label, indices = {}) {
      alg.at(label).update("point", indices);
      return this;
    },
    async less(i, j) {
      const less = valueAt(i) < valueAt(j);
      await alg.raise("compare", i, j);
      return less;
    },
    async swap(i, j) {
      [values[i], values[j]] = [valueAt(j), valueAt(i)];
      await alg.raise("swap", i, j);
    },
    focus: (lo, hi) => alg.update("focus", lo, hi),
    mark: (i, role) => alg.update("mark", i, role),
    settle: (i) => alg.update("settle", i, i),
  };
}

/** `sort`, run on `input` under the eyes of the views of `alg`. It throws unless the result is in order. */
export async function watchSort(
  sort: (a: SortArray) => Promise<void>,
  input: readonly number[],
  alg: Algorithm<SortEvents>,
): Promise<void> {
  const values = [...input];
  await sort(watched(values, alg));
  const wrong = values.findIndex((value, i) => value > (values[i + 1] ?? Infinity));
  if (wrong >= 0) throw new Error(`It ended with a[${wrong}] > a[${wrong + 1}].`);
  alg.update("settle", 0, values.length - 1);
}
