import type { ExceptionFrame } from "../RT0.ts";
import * as RuntimeError from "../RuntimeError.ts";
import { after } from "../Thread/fork.ts";
import { WaitQueue } from "../Thread/WaitQueue.ts";
import { sleep } from "./Host.ts";
import { captureStack } from "./LineTable.ts";
import type { Program } from "./Program.ts";

/** A compiled procedure. One that can wait is a generator function, and is marked `blocks`. */
export type Procedure = ((...args: never[]) => unknown) & { readonly blocks?: boolean };

/** The calls of a thread. Resumed with true, they only note where they are. */
export type Steps = Generator<undefined, unknown, boolean | undefined>;

/** A Modula-3 thread. */
export class Strand {
  /** @internal Counted from 1, in order of creation. */
  readonly id: number;
  /** @internal */
  readonly frames: ExceptionFrame[] = [];
  /** @internal */
  readonly joiners: WaitQueue<Strand> = new WaitQueue();
  /** @internal */
  steps: Steps | undefined;
  /** @internal What it waits for, as a deadlock report words it. */
  waitsFor = "";
  /** @internal Takes it out of its wait, if that is alertable. */
  withdraw: (() => void) | undefined;
  /** @internal Where it waits, once asked. */
  trace: Error | undefined;
  /** @internal Told how it ended, if JavaScript started it. */
  caller: { resolve(result: unknown): void; reject(error: unknown): void } | undefined;
  /** Whether it has an alert that it has not yet seen. */
  alerted = false;
  /** What the Thread module knows it by. */
  handle: unknown = null;

  /** @internal */
  constructor(id: number) {
    this.id = id;
  }
}

/** What the scheduler keeps in a MUTEX or a condition. */
export interface Monitor {
  /** The thread that holds the mutex. */
  $holder?: Strand | undefined;
  /** @internal */
  $waiters?: WaitQueue<Strand>;
}

/** How many chances to switch a thread gets in one turn. Counting keeps runs repeatable. */
const slice = 1000;

/** How long, in milliseconds, busy threads may keep timers and promises waiting. */
const patience = 5;

/**
 * Runs the threads of a program in turns. An operation that may wait returns true if the caller
 * must now `yield* suspend()`. Where no thread can take over, as in a program that never forks, it
 * does the waiting itself.
 */
export class Scheduler {
  /** The running thread. */
  current: Strand = new Strand(1);
  readonly #program: Program;
  readonly #live = new Set<Strand>();
  readonly #ready = new WaitQueue<Strand>();
  /** The timers and promises that will wake a thread, each with a way to cancel it. */
  readonly #outstanding = new Set<() => void>();
  #created = 0;
  #fuel = slice;
  #canSwitch = false;
  #running = false;
  #stopped = false;
  #whole = false;

  /** @internal */
  constructor(program: Program) {
    this.#program = program;
  }

  /** How many threads take turns. */
  get count(): number {
    return this.#live.size;
  }

  /**
   * Calls `procedure` from JavaScript, as a thread of its own if it can wait. `whole` says that
   * JavaScript will start no other, so that nothing outside can break a deadlock.
   */
  start(procedure: Procedure, args: unknown[], whole: boolean = false): Promise<unknown> {
    this.#whole = whole;
    return new Promise((resolve, reject) => {
      if (!procedure.blocks) return resolve(procedure(...(args as never[])));
      this.#create(procedure, args).caller = { resolve, reject };
      this.#run();
    });
  }

  /** Calls `procedure` to its end with no switch of thread, as a JavaScript caller needs. */
  callNow(procedure: Procedure, args: unknown[]): unknown {
    const could = this.#canSwitch;
    this.#canSwitch = false;
    try {
      const result = procedure(...(args as never[]));
      return procedure.blocks ? (result as Steps).next().value : result;
    } finally {
      this.#canSwitch = could && !this.#stopped;
      if (!this.#ready.empty) queueMicrotask(() => this.#run());
    }
  }

  /** A new thread that will call `body(handle)`. */
  fork(body: Procedure, handle: unknown): Strand {
    const thread = this.#create(body, [handle]);
    thread.handle = handle;
    return thread;
  }

  /** The running thread. */
  self(): Strand {
    return this.current;
  }

  /** The handle of the running thread, which is `otherwise` from now on if it had none. */
  handle(otherwise: unknown): unknown {
    return (this.current.handle ??= otherwise);
  }

  /** Whether the running thread was alerted. It no longer is. */
  takeAlert(): boolean {
    const { alerted } = this.current;
    this.current.alerted = false;
    return alerted;
  }

  #create(procedure: Procedure, args: unknown[]): Strand {
    const thread = new Strand(++this.#created);
    thread.steps = (function* (): Steps {
      const result = procedure(...(args as never[]));
      return procedure.blocks ? yield* result as Steps : result;
    })();
    this.#live.add(thread);
    this.#ready.add(thread);
    return thread;
  }

  /** Lets other threads run until this one is woken. */
  *suspend(): Steps {
    while (yield) this.current.trace = captureStack();
    return undefined;
  }

  /** A chance to switch. */
  tick(): boolean {
    return --this.#fuel < 0 && this.pass();
  }

  /** Ends this thread's turn. */
  pass(): boolean {
    this.#fuel = slice;
    if (this.#canSwitch) this.#ready.add(this.current);
    return this.#canSwitch;
  }

  /** Locks `mutex`. Threads get it in the order in which they asked. */
  acquire(mutex: Monitor): boolean {
    if (mutex.$holder === undefined || this.#stopped) {
      mutex.$holder = this.current;
      return this.tick();
    }
    const waitsFor =
      mutex.$holder === this.current
        ? "a mutex that it already holds"
        : `a mutex that thread ${mutex.$holder.id} holds`;
    return this.#block(waitsFor, (mutex.$waiters ??= new WaitQueue()), false);
  }

  /** Unlocks `mutex`, which this thread must hold. */
  release(mutex: Monitor): void {
    if (mutex.$holder !== this.current && !this.#stopped) {
      this.#program.crash("A thread released a mutex that it did not hold.");
    }
    mutex.$holder = mutex.$waiters?.take();
    if (mutex.$holder !== undefined) this.#wake(mutex.$holder);
  }

  /** Unlocks `mutex` and waits on `condition`. The caller locks the mutex again. */
  wait(mutex: Monitor, condition: Monitor, alertable: boolean): boolean {
    this.release(mutex);
    return this.#block("a condition", (condition.$waiters ??= new WaitQueue()), alertable);
  }

  /** Wakes the thread that has waited longest on `condition`, and says whether there was one. */
  signal(condition: Monitor): boolean {
    const thread = condition.$waiters?.take();
    if (thread !== undefined) this.#wake(thread);
    return thread !== undefined;
  }

  /** Waits for `thread` to end. */
  join(thread: Strand, alertable: boolean): boolean {
    const running = this.#live.has(thread) || thread === this.current;
    return running && this.#block(`thread ${thread.id} to end`, thread.joiners, alertable);
  }

  /** Waits for `seconds`. */
  pause(seconds: number, alertable: boolean): boolean {
    const thread = this.current;
    if (alertable && thread.alerted) return false;
    if (!(seconds > 0)) return this.pass();
    this.#program.flush();
    if (!this.#canSwitch) {
      sleep(seconds);
      return false;
    }
    const cancel = after(seconds, () => this.#arrive(thread, withdraw));
    const withdraw = (): void => {
      cancel();
      this.#outstanding.delete(withdraw);
    };
    this.#outstanding.add(withdraw);
    if (alertable) thread.withdraw = withdraw;
    return true;
  }

  /** Lets other threads run until `promise` settles, then returns or throws as it did. */
  *until(promise: unknown): Steps {
    if (!(promise instanceof Promise)) return promise;
    if (!this.#canSwitch) {
      throw new RuntimeError.E("Unknown", "A procedure that JavaScript called cannot wait.");
    }
    const thread = this.current;
    let outcome: () => unknown = () => undefined;
    const withdraw = (): void => void this.#outstanding.delete(withdraw);
    this.#outstanding.add(withdraw);
    void promise
      .then(
        (value: unknown) => (outcome = () => value),
        (error: unknown) =>
          (outcome = () => {
            throw error;
          }),
      )
      .then(() => this.#arrive(thread, withdraw));
    yield* this.suspend();
    return outcome();
  }

  /** Marks `thread` alerted, and ends its wait if that is alertable. */
  alert(thread: Strand): void {
    thread.alerted = true;
    if (thread.withdraw === undefined) return;
    thread.withdraw();
    this.#wake(thread);
  }

  /** @internal No other thread will run again, and locks are no longer kept. */
  stop(): void {
    this.#stopped = true;
    this.#canSwitch = false;
    for (const cancel of this.#outstanding) cancel();
  }

  #block(waitsFor: string, queue: WaitQueue<Strand>, alertable: boolean): boolean {
    const thread = this.current;
    if (alertable && thread.alerted) return false;
    thread.waitsFor = waitsFor;
    if (!this.#canSwitch) {
      thread.trace = captureStack();
      this.#deadlock([thread]);
    }
    const withdraw = queue.add(thread);
    if (alertable) thread.withdraw = withdraw;
    return true;
  }

  #wake(thread: Strand): void {
    thread.withdraw = undefined;
    this.#ready.add(thread);
  }

  /** What `thread` waited for outside the program has happened. */
  #arrive(thread: Strand, withdraw: () => void): void {
    withdraw();
    this.#wake(thread);
    this.#run();
  }

  /** Gives turns to the ready threads until there is none, or the event loop needs one. */
  #run(): void {
    if (this.#running || this.#stopped) return;
    this.#running = true;
    const outside = this.current;
    const { frames } = this.#program;
    const deadline = performance.now() + patience;
    try {
      for (let thread; (thread = this.#ready.take());) {
        this.#step(thread, false);
        const wanted = this.#outstanding.size > 0 || !this.#whole;
        if (wanted && performance.now() > deadline) break;
      }
      this.#program.flush();
      if (!this.#ready.empty && !this.#stopped) setTimeout(() => this.#run());
      else if (this.#whole && this.#outstanding.size === 0 && !this.#stopped) {
        for (const thread of this.#live) this.#step(thread, true);
        this.#deadlock([...this.#live]);
      }
    } catch (error) {
      this.stop();
      for (const thread of this.#live) thread.caller?.reject(error);
    } finally {
      this.current = outside;
      this.#program.frames = frames;
      this.#running = this.#canSwitch = false;
    }
  }

  #step(thread: Strand, probing: boolean): void {
    if (this.#stopped) return;
    this.current = thread;
    this.#program.frames = thread.frames;
    this.#canSwitch = true;
    const { done, value } = thread.steps!.next(probing);
    if (!done) return;
    this.#live.delete(thread);
    while (!thread.joiners.empty) this.#wake(thread.joiners.take()!);
    thread.caller?.resolve(value);
    if (thread.caller !== undefined && this.#whole) this.stop();
  }

  #deadlock(threads: readonly Strand[]): never {
    this.#program.deadlock(
      threads.map(({ id, waitsFor, trace }) => ({
        title: `Thread ${id} waits for ${waitsFor}`,
        trace: trace!,
      })),
    );
  }
}
