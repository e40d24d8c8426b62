/** The sizes that suit a VBT in one axis: `lo` up to but excluding `hi`, and best of all `pref`. */
export interface T {
  /** The least size, in pixels. */
  readonly lo: number;
  /** The preferred size. */
  readonly pref: number;
  /** One more than the greatest size. */
  readonly hi: number;
}

/** Any size will do. */
export const flexible: T = { lo: 0, pref: 0, hi: 99_999 };

/** Exactly `size`, rounded. */
export function fixed(size: number): T {
  const pref = Math.round(size);
  return { lo: pref, pref, hi: pref + 1 };
}

/** Preferably `pref`, but as little as `lo` and as much as there is. */
export function stretchy(pref: number, lo: number = pref): T {
  const size = Math.round(pref);
  return { lo: Math.round(lo), pref: size, hi: size + flexible.hi };
}

/** `range` with `extra` pixels added to every size. */
export function add(range: T, extra: number): T {
  return { lo: range.lo + extra, pref: range.pref + extra, hi: range.hi + extra };
}

/** The size in `range` nearest to `size`. */
export function project(range: T, size: number): number {
  return Math.max(range.lo, Math.min(range.hi - 1, size));
}

/** Whether the three are integers with `0 <= lo <= pref < hi`. */
export function isLegal({ lo, pref, hi }: T): boolean {
  const whole = Number.isInteger(lo) && Number.isInteger(pref) && Number.isInteger(hi);
  return whole && 0 <= lo && lo <= pref && pref < hi;
}
