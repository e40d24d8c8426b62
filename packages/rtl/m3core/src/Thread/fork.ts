import { alertable } from "./Alerted.ts";
import type { WaitOptions } from "./Alerted.ts";
import { WaitQueue } from "./WaitQueue.ts";

/** A task that runs beside its caller. */
export interface T<Result> {
  /** Waits for the task to end, and returns or throws what it did. */
  join(options?: WaitOptions): Promise<Result>;
  /** Aborts the signal that the task was given. */
  alert(reason?: unknown): void;
}

/** Starts `apply` once the caller yields. An error that it throws is kept for `join`. */
export function fork<Result>(
  apply: (signal: AbortSignal) => Result | PromiseLike<Result>,
): T<Result> {
  const controller = new AbortController();
  const outcome = Promise.resolve(controller.signal).then(apply);
  const joiners = new WaitQueue<() => void>();
  let ended = false;
  const end = (): void => {
    ended = true;
    while (!joiners.empty) joiners.take()!();
  };
  outcome.then(end, end);
  return {
    async join({ signal } = {}) {
      await alertable<void>(signal, (resolve) => {
        const withdraw = joiners.add(resolve);
        if (ended) end();
        return withdraw;
      });
      return outcome;
    },
    alert: (reason) => controller.abort(reason),
  };
}

/** Waits for `seconds`, which may be `Infinity`. */
export function pause(seconds: number, { signal }: WaitOptions = {}): Promise<void> {
  return alertable(signal, (resolve) => after(seconds, resolve));
}

/** Calls `action` after `seconds`, however many, and returns a function that cancels the call. */
export function after(seconds: number, action: () => void): () => void {
  const longestTimeout = 0x7fffffff;
  let timer: ReturnType<typeof setTimeout>;
  const wait = (ms: number): void => {
    timer =
      ms > longestTimeout
        ? setTimeout(() => wait(ms - longestTimeout), longestTimeout)
        : setTimeout(action, Math.max(0, Math.ceil(ms)));
  };
  wait(seconds * 1000);
  return () => clearTimeout(timer);
}
