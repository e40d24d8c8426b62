/** A set of cell numbers kept as runs, so that selecting a million rows costs no more than one. */
export class CellSet {
  /** Ascending. Runs start at the even places, and end before the odd ones. */
  #bounds: number[] = [];

  has(cell: number): boolean {
    return this.#countUpTo(cell) % 2 === 1;
  }

  first(): number | undefined {
    return this.#bounds[0];
  }

  *[Symbol.iterator](): Generator<number, void> {
    const bounds = this.#bounds;
    for (let i = 0; i < bounds.length; i += 2) {
      for (let cell = bounds[i]!; cell < bounds[i + 1]!; cell++) yield cell;
    }
  }

  /** Adds or removes `lo` up to but excluding `hi`. Returns whether that changed anything. */
  set(lo: number, hi: number, member: boolean): boolean {
    if (lo >= hi) return false;
    if (this.has(lo) === member && this.#countUpTo(lo) === this.#countUpTo(hi - 1)) return false;
    const [from, to] = [this.#countUpTo(lo - 1), this.#countUpTo(hi)];
    const edge = (at: number, count: number): number[] =>
      (count % 2 === 1) === member ? [] : [at];
    this.#bounds.splice(from, to - from, ...edge(lo, from), ...edge(hi, to));
    return true;
  }

  /** Renumbers for `n` new cells at `at`, which are not members. */
  insert(at: number, n: number): void {
    this.#shift(this.#countUpTo(at - 1), n);
    this.set(at, at + n, false);
  }

  /** Renumbers for the loss of `lo` up to but excluding `hi`. */
  remove(lo: number, hi: number): void {
    this.set(lo, hi, this.has(hi));
    this.#shift(this.#countUpTo(lo), lo - hi);
  }

  #shift(from: number, by: number): void {
    for (let i = from; i < this.#bounds.length; i++) this.#bounds[i]! += by;
  }

  /** How many bounds are at most `cell`. */
  #countUpTo(cell: number): number {
    let [lo, hi] = [0, this.#bounds.length];
    while (lo < hi) {
      const middle = (lo + hi) >>> 1;
      if (this.#bounds[middle]! <= cell) lo = middle + 1;
      else hi = middle;
    }
    return lo;
  }
}
