import { Thread } from "@m3ts/m3core";

/** What an attempt returns when it cannot finish yet. */
export const notYet: unique symbol = Symbol("not yet");

/** Tries to finish an operation, and changes nothing that shows unless it does. */
export type Attempt<T> = () => T | typeof notYet;

/**
 * The unfinished operations of one reader or writer. They finish in the order of their calls, each
 * in one synchronous step, so they never interleave and an aborted one leaves no trace.
 */
export class Requests {
  /** Each entry tries its operation, and tells whether that is settled. */
  readonly #waiting = new Set<() => boolean>();
  /** Just past `first`; a fresh iterator would have to walk over the deleted entries. */
  #cursor: Iterator<() => boolean, undefined> | undefined;
  #first: (() => boolean) | undefined;
  /** An attempt may call a source or sink that calls back. */
  #retrying = false;

  /** The result of `attempt`, which is repeated at each `retry` once earlier requests are done. */
  add<T>(attempt: Attempt<T>, signal: AbortSignal | undefined): Promise<T> {
    return Thread.alertable(signal, (resolve, reject) => {
      const settle = (): boolean => {
        try {
          const result = attempt();
          if (result === notYet) return false;
          resolve(result);
        } catch (error) {
          reject(error);
        }
        return true;
      };
      this.#waiting.add(settle);
      this.retry();
      return () => {
        this.#waiting.delete(settle);
        this.retry();
      };
    });
  }

  /** Finishes as many operations as can be. */
  retry(): void {
    if (this.#retrying) return;
    this.#retrying = true;
    while (this.#waiting.size > 0) {
      if (this.#first === undefined || !this.#waiting.has(this.#first)) {
        this.#first = (this.#cursor ??= this.#waiting.values()).next().value!;
      }
      if (!this.#first()) break;
      this.#waiting.delete(this.#first);
    }
    if (this.#waiting.size === 0) this.#cursor = this.#first = undefined;
    this.#retrying = false;
  }
}
