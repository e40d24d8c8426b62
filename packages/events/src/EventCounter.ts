import { Thread } from "@m3ts/m3core";
import { Agenda } from "./Agenda.ts";
import { Acquirer, type Claim, claimsOf, type Handler, Rivals } from "./claims.ts";
import { Duplicate, Invalid, Overflow } from "./errors.ts";
import * as EventNumber from "./EventNumber.ts";
import { type HoldOptions, RdWrMutex } from "./RdWrMutex.ts";

/** How a counter starts. */
export interface EventCounterOptions {
  /** The number of the first event; 0 unless given. */
  readonly value?: EventNumber.T | undefined;
  /**
   * Is told what a handler throws. Without it, the error is thrown by the call that ran the handler,
   * once the counter is in order; where no call did, it becomes an unhandled rejection.
   */
  readonly onError?: ((error: unknown, event: EventNumber.T) => void) | undefined;
}

/** A call of `set` that is waiting. */
interface Setter extends Acquirer {
  readonly value: EventNumber.T;
}

/**
 * A lock that is granted in the order of event numbers. Event n has its turn when the counter
 * stands at n, and the end of the turn moves it to n + 1. During a turn the counter holds its mutex
 * for writing, as that hold's owner, so whoever shares the mutex sees the state between two events.
 */
export class EventCounter {
  readonly #mutex: RdWrMutex;
  readonly #hold: HoldOptions = { owner: this };
  readonly #onError: EventCounterOptions["onError"];
  /** The event whose turn is now or next; 2⁶⁴ once the last has had its own. */
  #next: EventNumber.T;
  /** Who has the mutex: a caller, an action, or `set`; or the request for it, which can abort. */
  #state: "free" | "acquired" | "acting" | "setting" | AbortController = "free";
  readonly #claims = new Agenda<Claim | Rivals>();
  readonly #waiters = new Agenda<Set<() => void>>();
  readonly #setters = new Thread.WaitQueue<Setter>();
  /** What has been thrown since the counter was last in order. */
  #errors: unknown[] = [];

  /** Makes a counter that holds `mutex` during its turns; by default, one of its own. */
  constructor(
    mutex: RdWrMutex = new RdWrMutex(),
    { value = 0, onError }: EventCounterOptions = {},
  ) {
    if (typeof mutex.tryAcquireWrite !== "function")
      throw new TypeError("a counter takes an RdWrMutex or undefined first, and then its options");
    this.#mutex = mutex;
    this.#next = EventNumber.from(value);
    this.#onError = onError;
  }

  /** The number of the event whose turn is now or next. */
  value(): EventNumber.T {
    return this.#next > EventNumber.last ? EventNumber.last : this.#next;
  }

  /** Runs `body` in the turn of `event`, and ends the turn however `body` ends. */
  async run<Result>(
    event: EventNumber.T,
    body: () => Result | PromiseLike<Result>,
    options?: Thread.WaitOptions,
  ): Promise<Result> {
    await this.acquire(event, options);
    let result: Result | undefined;
    try {
      result = await body();
    } catch (error) {
      if (this.#state !== "acquired") throw error;
      this.#errors.push(error); // For `release` to throw, along with any of the handlers' own.
    }
    this.release();
    return result as Result;
  }

  /**
   * Waits for the turn of `event`, which lasts until `release`. The first claim on an event gets the
   * turn, and any other rejects with `Duplicate`.
   */
  acquire(event: EventNumber.T, options?: Thread.WaitOptions): Promise<void> {
    try {
      Thread.checkAlert(options?.signal);
      if (this.tryAcquire(event)) return Promise.resolve();
    } catch (error) {
      return Promise.reject(error);
    }
    return Thread.alertable(options?.signal, (resolve, reject) => {
      const n = EventNumber.from(event);
      const claim = new Acquirer(resolve, reject);
      this.#file(n, claim);
      this.#requestMutex();
      return () => {
        const entry = this.#claims.get(n);
        if (entry instanceof Rivals) entry.claims.delete(claim);
        if (!(entry instanceof Rivals) || entry.claims.size === 0) this.#claims.delete(n);
        this.#withdrawIfIdle();
      };
    });
  }

  /**
   * Begins the turn of `event` if that takes no waiting, and tells whether it did.
   * @throws Duplicate if the turn has been taken.
   */
  tryAcquire(event: EventNumber.T): boolean {
    const n = EventNumber.from(event);
    if (n < this.#next || this.#inTurn(n)) throw new Duplicate(n);
    if (n !== this.#next || !this.#tryMutex()) return false;
    this.#state = "acquired";
    return true;
  }

  /**
   * Has `handler` run in the turn of `event`: now if possible, and otherwise by whoever ends the
   * turn before it.
   * @throws Duplicate if the counter is already past `event`.
   */
  enqueueAction(event: EventNumber.T, handler: Handler): void {
    const n = EventNumber.from(event);
    if (typeof handler !== "function" && !(typeof handler === "object" && handler !== null)) {
      throw new TypeError("a handler is a function, or an object with handle and duplicate");
    }
    if (n > this.#next) return this.#file(n, handler);
    if (n < this.#next) throw new Duplicate(n);
    if (this.#inTurn(n)) {
      // This may be a call from within an action, whose predecessors' errors are for its releaser.
      const earlier = this.#errors.length;
      this.#refuse(n, [handler]);
      if (this.#errors.length > earlier) throw this.#errors.pop();
    } else if (this.#tryMutex()) {
      if (this.#act(handler)) this.#proceed(false);
      this.#throwErrors();
    } else {
      this.#file(n, handler);
      this.#requestMutex();
    }
  }

  /**
   * Ends the turn that `acquire` began, and runs the queued actions that follow it.
   * @throws Overflow after the last event number. The mutex is released all the same.
   */
  release(): void {
    if (this.#state !== "acquired") throw new Error("released a counter that is not acquired");
    this.#endTurn();
    this.#proceed(false);
    this.#throwErrors();
  }

  /** Waits until the counter is past `event`. It takes no turn, so more may have passed by then. */
  wait(event: EventNumber.T, options?: Thread.WaitOptions): Promise<void> {
    return Thread.alertable(options?.signal, (resolve) => {
      const n = EventNumber.from(event);
      const waiters = this.#waiters.get(n) ?? new Set();
      if (n < this.#next) resolve();
      else this.#waiters.set(n, waiters.add(resolve));
      return () => {
        waiters.delete(resolve);
        if (waiters.size === 0) this.#waiters.delete(n);
      };
    });
  }

  /**
   * Moves the counter up to `value`, between two turns. Claims on the events that this skips become
   * duplicates, and waits for them end. It rejects with `Invalid` if the counter is past `value`.
   */
  async set(value: EventNumber.T, options?: Thread.WaitOptions): Promise<void> {
    Thread.checkAlert(options?.signal);
    const n = EventNumber.from(value);
    if (n < this.#next) throw new Invalid(n, this.#next);
    if (this.#tryMutex()) {
      this.#leap(n);
      this.#proceed(true);
      return this.#throwErrors();
    }
    return Thread.alertable(options?.signal, (resolve, reject) => {
      const withdraw = this.#setters.add({ value: n, resolve, reject });
      this.#requestMutex();
      return () => {
        withdraw();
        this.#withdrawIfIdle();
      };
    });
  }

  /** The state of the counter, for debugging. */
  toText(): string {
    const state = typeof this.#state === "string" ? this.#state : "waiting for its mutex";
    const list = (events: EventNumber.T[]): string =>
      events.slice(0, 20).join(" ") + (events.length > 20 ? ` and ${events.length - 20} more` : "");
    const claimed = list(this.#claims.events()) || "none";
    return `at ${this.value()}, ${state}; claimed: ${claimed}; awaited: ${list(this.#waiters.events()) || "none"}`;
  }

  #inTurn(event: EventNumber.T): boolean {
    return event === this.#next && (this.#state === "acquired" || this.#state === "acting");
  }

  #file(event: EventNumber.T, claim: Claim): void {
    const entry = this.#claims.get(event);
    if (entry instanceof Rivals) entry.add(claim);
    else this.#claims.set(event, entry === undefined ? claim : new Rivals().add(entry).add(claim));
  }

  /** Whether anything is waiting that needs only the mutex. */
  #hasWork(): boolean {
    return !this.#setters.empty || this.#claims.get(this.#next) !== undefined;
  }

  #tryMutex(): boolean {
    return this.#state === "free" && this.#mutex.tryAcquireWrite(this.#hold);
  }

  /** Queues for the mutex, if there is work and the counter is not yet at it. */
  #requestMutex(): void {
    if (this.#state !== "free" || !this.#hasWork()) return;
    const request = (this.#state = new AbortController());
    void this.#mutex.acquireWrite({ owner: this, signal: request.signal }).then(
      () => {
        // The request may have been withdrawn just after it was granted.
        if (this.#state !== request) return this.#mutex.releaseWrite(this.#hold);
        this.#proceed(true);
        this.#throwErrors();
      },
      (error: unknown) => {
        if (!request.signal.aborted) throw error;
      },
    );
  }

  #withdrawIfIdle(): void {
    const request = this.#state;
    if (typeof request === "string" || this.#hasWork()) return;
    this.#state = "free";
    request.abort();
  }

  /** Lets those who wait for the mutex go first. If there are any it queues again, and returns false. */
  #yieldMutex(): boolean {
    this.#state = "free";
    this.#mutex.releaseWrite(this.#hold);
    if (this.#hasWork() && this.#tryMutex()) return true;
    this.#requestMutex();
    return false;
  }

  /**
   * With the mutex held between turns: does the work that is ready, up to a turn that lasts. Unless
   * the mutex is `fresh`, an acquirer must queue for it, so that a run of them starves no reader.
   */
  #proceed(fresh: boolean): void {
    for (; ; fresh = false) {
      const setter = this.#setters.take();
      if (setter !== undefined) {
        this.#serve(setter);
        continue;
      }
      const event = this.#next;
      const entry = this.#claims.get(event);
      if (entry === undefined) return void this.#yieldMutex();
      const claim = entry instanceof Rivals ? entry.claims.values().next().value! : entry;
      if (claim instanceof Acquirer && !fresh && !this.#yieldMutex()) return;

      this.#claims.delete(event);
      this.#state = claim instanceof Acquirer ? "acquired" : "acting";
      if (claim instanceof Acquirer) claim.resolve();
      if (entry instanceof Rivals) this.#refuse(event, claimsOf(entry).slice(1));
      if (claim instanceof Acquirer || !this.#act(claim)) return;
    }
  }

  /** Gives the next turn to `handler`, and tells whether that turn is already over. */
  #act(handler: Handler): boolean {
    const event = this.#next;
    this.#state = "acting";
    try {
      const result = typeof handler === "function" ? handler(event) : handler.handle?.(event);
      if (isThenable(result)) {
        void this.#endTurnAfter(result, event);
        return false;
      }
    } catch (error) {
      this.#report(error, event);
    }
    this.#endTurn();
    return true;
  }

  async #endTurnAfter(action: PromiseLike<unknown>, event: EventNumber.T): Promise<void> {
    try {
      await action;
    } catch (error) {
      this.#report(error, event);
    }
    this.#endTurn();
    if (this.#yieldMutex()) this.#proceed(true);
    this.#throwErrors();
  }

  #endTurn(): void {
    const event = this.#next;
    if (event === EventNumber.last) {
      this.#next = event + 1n;
      this.#errors.push(new Overflow());
    } else {
      this.#next = EventNumber.inc(event);
    }
    const waiters = this.#waiters.get(event);
    if (waiters === undefined) return;
    this.#waiters.delete(event);
    for (const wake of waiters) wake();
  }

  #serve({ value, resolve, reject }: Setter): void {
    if (value < this.#next) return reject(new Invalid(value, this.#next));
    resolve();
    this.#leap(value);
  }

  #leap(value: EventNumber.T): void {
    this.#state = "setting";
    this.#next = value;
    for (const [, waiters] of this.#waiters.takeBelow(value)) for (const wake of waiters) wake();
    for (const [event, entry] of this.#claims.takeBelow(value))
      this.#refuse(event, claimsOf(entry));
  }

  #refuse(event: EventNumber.T, claims: readonly Claim[]): void {
    for (const claim of claims) {
      try {
        if (claim instanceof Acquirer) claim.reject(new Duplicate(event));
        else if (typeof claim !== "function") claim.duplicate?.(event);
      } catch (error) {
        this.#report(error, event);
      }
    }
  }

  #report(error: unknown, event: EventNumber.T): void {
    try {
      if (this.#onError === undefined) throw error;
      this.#onError(error, event);
    } catch (unhandled) {
      this.#errors.push(unhandled);
    }
  }

  #throwErrors(): void {
    if (this.#errors.length === 0) return;
    const errors = this.#errors;
    this.#errors = [];
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, "several events failed");
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function"
  );
}
