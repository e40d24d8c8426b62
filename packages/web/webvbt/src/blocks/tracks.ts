// The arithmetic of a table's tracks: its columns, or its rows.

/** A cell as one axis sees it: it needs `size` pixels across `count` tracks from `first`. */
export interface Demand {
  readonly first: number;
  readonly count: number;
  readonly size: number;
}

/** The sum of `sizes`. */
export function sum(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total + size, 0);
}

/** `sizes` with exactly `extra` more between them, shared by `weights`, or evenly if those are all 0. */
export function share(
  sizes: readonly number[],
  extra: number,
  weights: readonly number[],
): number[] {
  const total = sum(weights);
  let [weighed, given] = [0, 0];
  return sizes.map((size, i) => {
    const before = given;
    weighed += total > 0 ? weights[i]! : 1;
    given = Math.round((extra * weighed) / (total || sizes.length));
    return size + given - before;
  });
}

/** `least`, grown until every demand is met. Narrow demands go first, and decide how wide ones are shared. */
export function satisfy(least: readonly number[], demands: readonly Demand[]): number[] {
  const sizes = [...least];
  for (const { first, count, size } of demands.toSorted((a, b) => a.count - b.count)) {
    const spanned = sizes.slice(first, first + count);
    const lack = size - sum(spanned);
    if (lack > 0) share(spanned, lack, spanned).forEach((grown, i) => (sizes[first + i] = grown));
  }
  return sizes;
}

/** Sizes that add up to `total`, or are `lo` if that is more. Up to `pref`, each grows by what it lacks. */
export function fit(lo: readonly number[], pref: readonly number[], total: number): number[] {
  if (total >= sum(pref)) return share(pref, total - sum(pref), pref);
  const lacks = pref.map((size, i) => size - lo[i]!);
  return share(lo, Math.max(0, total - sum(lo)), lacks);
}

/** Where each track starts, and then where the last ends. */
export function edges(sizes: readonly number[], start: number): number[] {
  let at = start;
  return [at, ...sizes.map((size) => (at += size))];
}
