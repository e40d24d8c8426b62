/** A wait was cut short by its signal. The `cause` is the signal's reason. */
export class Alerted extends Error {
  /** Always `"Thread.Alerted"`. */
  override readonly name = "Thread.Alerted";

  /** `cause` says why. */
  constructor(cause?: unknown) {
    super("The wait was aborted", { cause });
  }
}

/** What every wait accepts. */
export interface WaitOptions {
  /** Aborting it ends the wait with `Alerted`. */
  readonly signal?: AbortSignal | undefined;
}

/** Throws `Alerted` if `signal` has been aborted. */
export function checkAlert(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new Alerted(signal.reason);
}

/**
 * Makes a wait abortable. `begin` starts it, and returns a function that withdraws it; that is
 * called if `signal` aborts before the wait settles. No listener is left on the signal.
 */
export function alertable<Result>(
  signal: AbortSignal | undefined,
  begin: (resolve: (result: Result) => void, reject: (error: unknown) => void) => () => void,
): Promise<Result> {
  if (signal === undefined) return new Promise(begin);
  return new Promise((resolve, reject) => {
    checkAlert(signal);
    let settled = false;
    const settling =
      <Value>(settle: (value: Value) => void) =>
      (value: Value): void => {
        settled = true;
        signal.removeEventListener("abort", abort);
        settle(value);
      };
    const abort = (): void => {
      settling(reject)(new Alerted(signal.reason));
      withdraw();
    };
    const withdraw = begin(settling(resolve), settling(reject));
    if (settled) return;
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
  });
}
