/**
 * The shape of a set of events: each name with the tuple of its arguments, such as
 * `{ swap: [i: number, j: number] }`.
 */
export type EventMap<Events> = { readonly [Name in keyof Events]: readonly unknown[] };

/** No events at all. */
export type NoEvents = Record<never, never>;

/** A key that exists only for the compiler. */
declare const events: unique symbol;

/**
 * The name of a session. Any string will do; give a constant this type, and the compiler checks that
 * everything registered under it speaks of the same events.
 */
export type SessionName<Events, Feedback = NoEvents> = string & {
  readonly [events]?: (both: [Events, Feedback]) => [Events, Feedback];
};

/** An event on its way, after the compiler has checked it. */
export interface Event {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** One handler for each name. */
export class Handlers {
  readonly #byName = new Map<string, (...args: never) => unknown>();

  set(name: string, handler: (...args: never) => unknown): void {
    this.#byName.set(name, handler);
  }

  /** What the handler returns. An event that has none is ignored. */
  call({ name, args }: Event): unknown {
    return this.#byName.get(name)?.(...(args as never));
  }
}
