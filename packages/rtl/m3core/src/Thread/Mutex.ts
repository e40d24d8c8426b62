import { alertable } from "./Alerted.ts";
import type { WaitOptions } from "./Alerted.ts";
import { WaitQueue } from "./WaitQueue.ts";

/** A lock that one task holds at a time. Tasks get it in the order in which they asked. */
export class Mutex {
  #locked = false;
  readonly #waiters = new WaitQueue<() => void>();

  /** Whether some task holds it. */
  get locked(): boolean {
    return this.#locked;
  }

  /** Takes the lock if it is free, and says whether it was. */
  tryAcquire(): boolean {
    if (this.#locked) return false;
    this.#locked = true;
    return true;
  }

  /** Waits for the lock and takes it. An aborted wait does not take it. */
  acquire({ signal }: WaitOptions = {}): Promise<void> {
    if (!signal?.aborted && this.tryAcquire()) return Promise.resolve();
    return alertable(signal, (resolve) => this.#waiters.add(resolve));
  }

  /**
   * Passes the lock to the next waiter, or frees it.
   * @throws Error if it is not locked.
   */
  release(): void {
    if (!this.#locked) throw new Error("Released a mutex that is not locked");
    const next = this.#waiters.take();
    if (next === undefined) this.#locked = false;
    else next();
  }

  /** Runs `body` with the lock held, and releases it however `body` ends. */
  async lock<Result>(
    body: () => Result | PromiseLike<Result>,
    options?: WaitOptions,
  ): Promise<Result> {
    await this.acquire(options);
    try {
      return await body();
    } finally {
      this.release();
    }
  }
}
