// A set of more than 32 elements is an array of 32-bit words, which is never changed once made.

/** A large set. Element `i`, counted from the first of its type, is bit `i % 32` of word `i / 32`. */
export type Bits = readonly number[];

/** The word with bits `first` to `last` set, as far as they lie in it. */
export function bitRange(first: number, last: number): number {
  if (first > last || first > 31 || last < 0) return 0;
  return (-1 << Math.max(first, 0)) & (-1 >>> (31 - Math.min(last, 31)));
}

/** `set` with more elements: `ranges` holds the first and the last of each run of them. */
export function include(set: Bits, ranges: readonly number[]): Bits {
  const result = set.slice();
  for (let i = 0; i < ranges.length; i += 2) {
    const first = ranges[i]!;
    const last = ranges[i + 1]!;
    for (let word = first >> 5; first <= last && word <= last >> 5; word++) {
      result[word]! |= bitRange(first - word * 32, last - word * 32);
    }
  }
  return result;
}

/** The elements of either. */
export function union(a: Bits, b: Bits): Bits {
  const result = a.slice();
  for (let i = 0; i < result.length; i++) result[i]! |= b[i]!;
  return result;
}

/** The elements of both. */
export function intersection(a: Bits, b: Bits): Bits {
  const result = a.slice();
  for (let i = 0; i < result.length; i++) result[i]! &= b[i]!;
  return result;
}

/** The elements of `a` that are not in `b`. */
export function difference(a: Bits, b: Bits): Bits {
  const result = a.slice();
  for (let i = 0; i < result.length; i++) result[i]! &= ~b[i]!;
  return result;
}

/** The elements of exactly one. */
export function symmetricDifference(a: Bits, b: Bits): Bits {
  const result = a.slice();
  for (let i = 0; i < result.length; i++) result[i]! ^= b[i]!;
  return result;
}

/** Whether every element of `a` is in `b`. */
export function subset(a: Bits, b: Bits): boolean {
  return a.every((word, i) => (word & ~b[i]!) === 0);
}

/** Whether they have the same elements. */
export function sameSet(a: Bits, b: Bits): boolean {
  return a.every((word, i) => word === b[i]);
}
