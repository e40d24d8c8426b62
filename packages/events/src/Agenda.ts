import { compare, type T as EventNumber } from "./EventNumber.ts";

/**
 * Entries filed by event number. A counter that steps needs only a hash table, so the numbers are
 * kept in order only from the first time that it leaps.
 */
export class Agenda<Entry> {
  readonly #entries = new Map<EventNumber, Entry>();
  /** A binary min-heap of every filed number, and perhaps of some that have been taken. */
  #heap: EventNumber[] | undefined;

  get(event: EventNumber): Entry | undefined {
    return this.#entries.get(event);
  }

  set(event: EventNumber, entry: Entry): void {
    if (this.#heap !== undefined && !this.#entries.has(event)) push(this.#heap, event);
    this.#entries.set(event, entry);
  }

  delete(event: EventNumber): void {
    this.#entries.delete(event);
    if (this.#heap !== undefined && this.#heap.length > 2 * this.#entries.size)
      this.#heap = undefined;
  }

  /** Removes the entries below `bound`, and returns them in order. */
  takeBelow(bound: EventNumber): [EventNumber, Entry][] {
    const heap = (this.#heap ??= this.events());
    const taken: [EventNumber, Entry][] = [];
    while (heap.length > 0 && heap[0]! < bound) {
      const event = pop(heap);
      const entry = this.#entries.get(event);
      if (entry !== undefined) taken.push([event, entry]);
      this.#entries.delete(event);
    }
    return taken;
  }

  /** The numbers that have entries, in order. */
  events(): EventNumber[] {
    return [...this.#entries.keys()].sort(compare);
  }
}

function push(heap: EventNumber[], event: EventNumber): void {
  let at = heap.length;
  for (let parent; at > 0 && heap[(parent = (at - 1) >> 1)]! > event; at = parent)
    heap[at] = heap[parent]!;
  heap[at] = event;
}

function pop(heap: EventNumber[]): EventNumber {
  const least = heap[0]!;
  const moved = heap.pop()!;
  if (heap.length === 0) return least;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1]! < heap[child]!) child++;
    if (heap[child]! >= moved) break;
    heap[at] = heap[child]!;
  }
  heap[at] = moved;
  return least;
}
