interface Link<Waiter> {
  readonly waiter: Waiter;
  previous: Link<Waiter> | undefined;
  next: Link<Waiter> | undefined;
}

/** Waiters in order of arrival. Any of them can leave in constant time. */
export class WaitQueue<Waiter> {
  #first: Link<Waiter> | undefined;
  #last: Link<Waiter> | undefined;

  /** Whether no one waits. */
  get empty(): boolean {
    return this.#first === undefined;
  }

  /** The longest waiter, which stays in the queue. */
  get first(): Waiter | undefined {
    return this.#first?.waiter;
  }

  /** Adds `waiter` at the end, and returns a function that withdraws it while it still waits. */
  add(waiter: Waiter): () => void {
    const link: Link<Waiter> = { waiter, previous: this.#last, next: undefined };
    if (this.#last === undefined) this.#first = link;
    else this.#last.next = link;
    this.#last = link;
    return () => this.#unlink(link);
  }

  /** Removes and returns the longest waiter. */
  take(): Waiter | undefined {
    const link = this.#first;
    if (link !== undefined) this.#unlink(link);
    return link?.waiter;
  }

  #unlink({ previous, next }: Link<Waiter>): void {
    if (previous === undefined) this.#first = next;
    else previous.next = next;
    if (next === undefined) this.#last = previous;
    else next.previous = previous;
  }
}
