import type { SetValue } from "../ExpValue.ts";

/** Orders integers for `sort`. */
export function ascending(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The union of some inclusive ranges, in any order. */
export function setOf(ranges: SetValue["ranges"]): SetValue {
  const merged: [bigint, bigint][] = [];
  for (const [low, high] of ranges.toSorted(([a], [b]) => ascending(a, b))) {
    if (low > high) continue;
    const last = merged.at(-1);
    if (last === undefined || low > last[1] + 1n) merged.push([low, high]);
    else if (high > last[1]) last[1] = high;
  }
  return { kind: "Set", ranges: merged };
}

/** The set of the values for which `keep` holds, given whether each of `a` and `b` has the value. */
export function combine(
  a: SetValue,
  b: SetValue,
  keep: (inA: boolean, inB: boolean) => boolean,
): SetValue {
  const edges = [a, b]
    .flatMap(({ ranges }, side) =>
      ranges.flatMap(([low, high]) => [
        { at: low, side },
        { at: high + 1n, side },
      ]),
    )
    .sort((x, y) => ascending(x.at, y.at));
  const inside: [boolean, boolean] = [false, false];
  const kept: [bigint, bigint][] = [];
  edges.forEach(({ at, side }, i) => {
    inside[side] = !inside[side];
    const next = edges[i + 1];
    if (next !== undefined && keep(...inside)) kept.push([at, next.at - 1n]);
  });
  return setOf(kept);
}
