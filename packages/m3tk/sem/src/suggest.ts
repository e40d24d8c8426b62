/** `; did you mean "x"?` for the candidate that is nearest to `name`, or `""` if none is near. */
export function suggest(name: string, candidates: Iterable<string>): string {
  let best = "";
  let limit = Math.min(3, Math.floor(name.length / 3));
  const wanted = name.toLowerCase();
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > limit || name.length > 100) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance > limit) continue;
    best = `; did you mean "${candidate}"?`;
    limit = distance - 1;
  }
  return best;
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
          ? older[j - 2]! + 1
          : Infinity;
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swap,
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}
