import { Thread } from "@m3ts/m3core";

/** Says whose hold on a lock is meant. */
export interface HoldOptions {
  /**
   * Any object that stands for one task. An owner may take the lock again while it holds it, and
   * may go from reading to writing. Holds with no owner are each a stranger to the others.
   */
  readonly owner?: object | undefined;
}

/** Says who waits for a lock, and when to give up. */
export interface LockOptions extends HoldOptions, Thread.WaitOptions {}

type Mode = "read" | "write";

interface Request {
  readonly mode: Mode;
  readonly owner: object | undefined;
  readonly grant: () => void;
}

/**
 * A lock for one writer or many readers. It is fair: requests are granted in the order in which
 * they were made, so a reader waits behind a waiting writer. Only an owner that already holds the
 * lock goes ahead, since the others are waiting for it.
 */
export class RdWrMutex {
  /** The number of read holds of each owner that has any. */
  readonly #readers = new Map<object | undefined, number>();
  #writes = 0;
  #writer: object | undefined;
  readonly #queue = new Thread.WaitQueue<Request>();
  /** A reader that is waiting to write. It goes before the queue. */
  #upgrade: Request | undefined;

  /** Waits for the lock, and holds it for reading. */
  acquireRead(options?: LockOptions): Promise<void> {
    return this.#acquire("read", options);
  }

  /** Waits for the lock, and holds it for writing. If two readers both do, the second is refused. */
  acquireWrite(options?: LockOptions): Promise<void> {
    return this.#acquire("write", options);
  }

  /** Holds the lock for reading if that takes no waiting, and tells whether it did. */
  tryAcquireRead(options?: HoldOptions): boolean {
    return this.#tryAcquire("read", options?.owner);
  }

  /** Holds the lock for writing if that takes no waiting, and tells whether it did. */
  tryAcquireWrite(options?: HoldOptions): boolean {
    return this.#tryAcquire("write", options?.owner);
  }

  /** Ends one read hold. */
  releaseRead(options?: HoldOptions): void {
    const owner = options?.owner;
    const reads = this.#readers.get(owner);
    if (reads === undefined) throw notHeld("read");
    if (reads === 1) this.#readers.delete(owner);
    else this.#readers.set(owner, reads - 1);
    this.#admit();
  }

  /** Ends one write hold. */
  releaseWrite(options?: HoldOptions): void {
    if (this.#writes === 0 || this.#writer !== options?.owner) throw notHeld("write");
    if (--this.#writes === 0) this.#writer = undefined;
    this.#admit();
  }

  /** Runs `body` with a read hold, and ends that however `body` ends. */
  read<Result>(body: () => Result | PromiseLike<Result>, options?: LockOptions): Promise<Result> {
    return this.acquireRead(options).then(() => ending(body, () => this.releaseRead(options)));
  }

  /** Runs `body` with a write hold, and ends that however `body` ends. */
  write<Result>(body: () => Result | PromiseLike<Result>, options?: LockOptions): Promise<Result> {
    return this.acquireWrite(options).then(() => ending(body, () => this.releaseWrite(options)));
  }

  /**
   * Waits on `condition` with `mutex`, which the caller holds, and without any of the holds that
   * `owner` has on this lock. They are all back when the wait ends, even if it is aborted.
   */
  async wait(
    mutex: Thread.Mutex,
    condition: Thread.Condition,
    { owner, signal }: LockOptions & { readonly owner: object },
  ): Promise<void> {
    Thread.checkAlert(signal);
    if (!mutex.locked) throw new Error("wait needs its mutex to be held");
    const reads = this.#readers.get(owner) ?? 0;
    const writes = this.#writer === owner ? this.#writes : 0;
    if (reads + writes === 0) return condition.wait(mutex, { signal });

    this.#readers.delete(owner);
    if (writes > 0) [this.#writes, this.#writer] = [0, undefined];
    this.#admit();
    try {
      await condition.wait(mutex, { signal });
    } finally {
      // Whoever has this lock now may need the mutex before it can let go.
      mutex.release();
      await this.#acquire(writes > 0 ? "write" : "read", { owner });
      if (writes > 0) this.#writes = writes;
      if (reads > 0) this.#readers.set(owner, reads);
      await mutex.acquire();
    }
  }

  #acquire(mode: Mode, { owner, signal }: LockOptions = {}): Promise<void> {
    if (!signal?.aborted && this.#tryAcquire(mode, owner)) return Promise.resolve();
    return Thread.alertable(signal, (grant) => {
      const request = { mode, owner, grant };
      let withdraw = (): void => void (this.#upgrade = undefined);
      if (!this.#holds(owner)) withdraw = this.#queue.add(request);
      else if (this.#upgrade === undefined) this.#upgrade = request;
      else throw new Error("two readers would each wait for the other to let it write");
      return () => {
        withdraw();
        this.#admit();
      };
    });
  }

  #tryAcquire(mode: Mode, owner: object | undefined): boolean {
    const first = this.#queue.empty && this.#upgrade === undefined;
    return (first || this.#holds(owner)) && this.#take(mode, owner);
  }

  #holds(owner: object | undefined): boolean {
    return owner !== undefined && (this.#writer === owner || this.#readers.has(owner));
  }

  /** Adds a hold if no one else's is in its way. */
  #take(mode: Mode, owner: object | undefined): boolean {
    const known = owner !== undefined;
    if (this.#writes > 0 && !(known && this.#writer === owner)) return false;
    if (mode === "read") {
      this.#readers.set(owner, (this.#readers.get(owner) ?? 0) + 1);
      return true;
    }
    const readers = this.#readers.size;
    if (readers > 1 || (readers === 1 && !(known && this.#readers.has(owner)))) return false;
    this.#writer = owner;
    this.#writes++;
    return true;
  }

  /** Grants the requests at the front, up to the first that must still wait. */
  #admit(): void {
    for (let next; (next = this.#upgrade ?? this.#queue.first) !== undefined; next.grant()) {
      if (!this.#take(next.mode, next.owner)) return;
      if (next === this.#upgrade) this.#upgrade = undefined;
      else this.#queue.take();
    }
  }
}

async function ending<Result>(
  body: () => Result | PromiseLike<Result>,
  end: () => void,
): Promise<Result> {
  try {
    return await body();
  } finally {
    end();
  }
}

function notHeld(mode: Mode): Error {
  return new Error(`released a ${mode} hold that the caller does not have`);
}
