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
  readonly #waiting = new Thread.WaitQueue<() => boolean>();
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
      const withdraw = this.#waiting.add(settle);
      this.retry();
      return () => {
        withdraw();
        this.retry();
      };
    });
  }

  /** Finishes as many operations as can be. */
  retry(): void {
    if (this.#retrying) return;
    this.#retrying = true;
    for (let settle; (settle = this.#waiting.first) !== undefined;) {
      const settled = settle();
      if (this.#waiting.first !== settle) continue; // The source or sink aborted it meanwhile.
      if (!settled) break;
      this.#waiting.take();
    }
    this.#retrying = false;
  }
}
