// The arithmetic of dividing a length among children, after TeX's boxes and glue.
import { Interval } from "@m3ts/geometry";
import { SizeRange } from "@m3ts/trestle";

type Ranges = readonly SizeRange.T[];

/** The sum of `term` over `items`. */
export function sum<Item>(
  items: readonly Item[],
  term: (item: Item, index: number) => number,
): number {
  return items.reduce((total, item, index) => total + term(item, index), 0);
}

/** Whether `total` can be divided so that every size is in its range. */
export function isFeasible(ranges: Ranges, total: number): boolean {
  return sum(ranges, ({ lo }) => lo) <= total && total <= sum(ranges, ({ hi }) => hi - 1);
}

/**
 * Sizes that add up to `total`, got by stretching or shrinking `start` in proportion to the room
 * that each has left in its range. If the least sizes do not fit, the first children get theirs.
 */
export function divide(ranges: Ranges, start: readonly number[], total: number): number[] {
  if (sum(ranges, ({ lo }) => lo) > total) {
    let left = total;
    return ranges.map(({ lo }) => {
      const size = Math.min(lo, left);
      left -= size;
      return size;
    });
  }
  const sizes = ranges.map((range, i) => SizeRange.project(range, start[i]!));
  const excess = total - sum(sizes, (size) => size);
  if (excess === 0) return sizes;
  const room = ranges.map(({ lo, hi }, i) => (excess > 0 ? hi - 1 - sizes[i]! : sizes[i]! - lo));
  const weights = room.some((r) => r > 0) ? room : room.map(() => 1);
  const shares = apportion(Math.abs(excess), weights);
  return sizes.map((size, i) => size + Math.sign(excess) * shares[i]!);
}

/** Whole shares of `amount`, each within one of its proportion. Rounding the running total loses nothing. */
function apportion(amount: number, weights: readonly number[]): number[] {
  const whole = sum(weights, (weight) => weight);
  let [weighed, given] = [0, 0];
  return weights.map((weight) => {
    weighed += weight;
    const share = Math.round((weighed / whole) * amount) - given;
    given += share;
    return share;
  });
}

/** Where the division after child `index` can be, when the sizes add up to `total`. */
export function feasibleRange(ranges: Ranges, total: number, index: number): Interval.T {
  if (!isFeasible(ranges, total)) return Interval.empty;
  const [before, after] = [ranges.slice(0, index + 1), ranges.slice(index + 1)];
  const least = Math.max(
    sum(before, ({ lo }) => lo),
    total - sum(after, ({ hi }) => hi - 1),
  );
  const most = Math.min(
    sum(before, ({ hi }) => hi - 1),
    total - sum(after, ({ lo }) => lo),
  );
  return Interval.fromBounds(least, most + 1);
}

/** `sizes` with the division after child `index` moved by a feasible `delta`, nearest children first. */
export function moveDivision(
  ranges: Ranges,
  sizes: readonly number[],
  index: number,
  delta: number,
): number[] {
  const result = [...sizes];
  const absorb = (from: number, step: number, amount: number): void => {
    for (let [i, left] = [from, amount]; left !== 0 && i >= 0 && i < sizes.length; i += step) {
      result[i] = SizeRange.project(ranges[i]!, sizes[i]! + left);
      left -= result[i]! - sizes[i]!;
    }
  };
  absorb(index, -1, delta);
  absorb(index + 1, 1, -delta);
  return result;
}
