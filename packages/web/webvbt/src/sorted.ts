/** The `items`, which lie one below another, that meet the band from `north` to `south`. */
export function within<Item>(
  items: readonly Item[],
  band: { readonly north: number; readonly south: number },
  extentOf: (item: Item) => { readonly north: number; readonly south: number },
): Item[] {
  const countWhile = (holds: (item: Item) => boolean): number => {
    let [lo, hi] = [0, items.length];
    while (lo < hi) {
      const middle = (lo + hi) >> 1;
      if (holds(items[middle]!)) lo = middle + 1;
      else hi = middle;
    }
    return lo;
  };
  return items.slice(
    countWhile((item) => extentOf(item).south <= band.north),
    countWhile((item) => extentOf(item).north < band.south),
  );
}
