/** How many of `items` pass `test`, given that those all come first. It searches by halves. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let count = 0;
  for (let limit = items.length; count < limit;) {
    const middle = (count + limit) >>> 1;
    if (test(items[middle]!)) count = middle + 1;
    else limit = middle;
  }
  return count;
}
