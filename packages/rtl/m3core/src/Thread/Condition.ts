import { alertable, checkAlert } from "./Alerted.ts";
import type { WaitOptions } from "./Alerted.ts";
import type { Mutex } from "./Mutex.ts";
import { WaitQueue } from "./WaitQueue.ts";

/** A set of tasks that wait for some change to the state that a mutex guards. */
export class Condition {
  readonly #waiters = new WaitQueue<() => void>();

  /**
   * Releases `mutex` and waits to be woken, in one step. The mutex is held again when the wait
   * ends, even if it was aborted. Another task may have run in between, so wait in a loop.
   */
  async wait(mutex: Mutex, { signal }: WaitOptions = {}): Promise<void> {
    checkAlert(signal);
    mutex.release();
    try {
      await alertable<void>(signal, (resolve) => this.#waiters.add(resolve));
    } finally {
      await mutex.acquire();
    }
  }

  /** Wakes the task that has waited longest, if any. */
  signal(): void {
    this.#waiters.take()?.();
  }

  /** Wakes every waiting task. */
  broadcast(): void {
    while (!this.#waiters.empty) this.signal();
  }
}
