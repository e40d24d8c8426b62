// What the Thread module of the standard library is made of. Each is called on the program.

import type { Program } from "./Program.ts";
import type { Monitor, Procedure, Strand } from "./Scheduler.ts";

/** Starts a thread that calls `body(handle)`. */
export function fork(this: Program, body: Procedure, handle: unknown): Strand {
  const thread = this.threads.fork(body, handle);
  thread.handle = handle;
  return thread;
}

/** The running thread. */
export function current(this: Program): Strand {
  return this.threads.current;
}

/** The handle of the running thread; `otherwise` becomes it if there is none yet. */
export function handle(this: Program, otherwise: unknown): unknown {
  return (this.threads.current.handle ??= otherwise);
}

/** Locks `mutex`. */
export function acquire(this: Program, mutex: Monitor): boolean {
  return this.threads.acquire(mutex);
}

/** Unlocks `mutex`. */
export function release(this: Program, mutex: Monitor): void {
  this.threads.release(mutex);
}

/** Unlocks `mutex` and waits on `condition`. */
export function wait(
  this: Program,
  mutex: Monitor,
  condition: Monitor,
  alertable: boolean,
): boolean {
  return this.threads.wait(mutex, condition, alertable);
}

/** Wakes one thread that waits on `condition`, and says whether there was one. */
export function signal(this: Program, condition: Monitor): boolean {
  return this.threads.signal(condition);
}

/** Waits for `thread` to end. */
export function join(this: Program, thread: Strand, alertable: boolean): boolean {
  return this.threads.join(thread, alertable);
}

/** Waits for `seconds`. */
export function pause(this: Program, seconds: number, alertable: boolean): boolean {
  return this.threads.pause(seconds, alertable);
}

/** Offers to end the running thread's turn. */
export function tick(this: Program): boolean {
  return this.threads.tick();
}

/** Alerts `thread`. */
export function alert(this: Program, thread: Strand): void {
  this.threads.alert(thread);
}

/** Whether the running thread was alerted. It no longer is. */
export function takeAlert(this: Program): boolean {
  const { current: thread } = this.threads;
  const { alerted } = thread;
  thread.alerted = false;
  return alerted;
}
