/** Distinct objects in order of arrival. The first can be looked at, and any can leave. */
export class Queue<Item extends object> {
  readonly #items = new Set<Item>();
  /** Just past the first item; a fresh iterator would have to walk over the deleted entries. */
  #cursor: Iterator<Item, undefined> | undefined;
  #first: Item | undefined;

  get empty(): boolean {
    return this.#first === undefined;
  }

  get first(): Item | undefined {
    return this.#first;
  }

  /** Adds `item` at the end, and returns a function that withdraws it. */
  add(item: Item): () => void {
    if (this.#first === undefined) this.#first = item;
    else this.#items.add(item);
    return () => {
      if (item === this.#first) this.take();
      else this.#items.delete(item);
    };
  }

  /** Removes and returns the first item. */
  take(): Item | undefined {
    const taken = this.#first;
    if (this.#items.size === 0) {
      this.#first = this.#cursor = undefined;
    } else {
      this.#first = (this.#cursor ??= this.#items.values()).next().value!;
      this.#items.delete(this.#first);
    }
    return taken;
  }
}
