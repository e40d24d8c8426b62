import { empty, type T } from "./bands.ts";

/**
 * Assembles a region from north to south, keeping it canonical. For each band, `reserve` room,
 * write its edges from index `length` on, and `commit` it. End with a blank band.
 */
export class Builder {
  /** The number of edges in the committed bands. */
  length = 0;
  #edges: Int32Array;
  /** A (north, start) pair for each committed band. */
  readonly #pairs: number[] = [];

  constructor(capacity: number) {
    this.#edges = new Int32Array(capacity);
  }

  /** The array to write into, with room for `count` more edges. */
  reserve(count: number): Int32Array {
    if (this.length + count > this.#edges.length) {
      const grown = new Int32Array(2 * (this.length + count));
      grown.set(this.#edges.subarray(0, this.length));
      this.#edges = grown;
    }
    return this.#edges;
  }

  /** Takes the edges up to `end` as the rows from `north` down to the next band. */
  commit(north: number, end: number): void {
    const start = this.length;
    const previous = this.#pairs.at(-1) ?? 0;
    if (end - start === start - previous) {
      const edges = this.#edges;
      let i = previous;
      while (i < start && edges[i] === edges[i + end - start]) i++;
      if (i === start) return;
    }
    this.#pairs.push(north, start);
    this.length = end;
  }

  finish(): T {
    const pairs = this.#pairs;
    const edges = this.#edges;
    if (this.length === 0) return empty;

    let west = edges[0]!;
    let east = edges[1]!;
    for (let band = 0; band < pairs.length - 2; band += 2) {
      const start = pairs[band + 1]!;
      const end = pairs[band + 3]!;
      if (start === end) continue;
      west = Math.min(west, edges[start]!);
      east = Math.max(east, edges[end - 1]!);
    }
    const r = { west, east, north: pairs[0]!, south: pairs.at(-2)! };
    if (this.length === 2) return { r, p: undefined };

    const p = new Int32Array(pairs.length + this.length);
    for (let i = 0; i < pairs.length; i += 2) {
      p[i] = pairs[i]!;
      p[i + 1] = pairs[i + 1]! + pairs.length;
    }
    p.set(edges.subarray(0, this.length), pairs.length);
    return { r, p };
  }
}
