/** How the body of a label ended. */
export type Outcome<Result> =
  | { readonly jumped: false; readonly value: Result }
  | { readonly jumped: true };

/** Unwinds the stack as far as a label. Its message shows only if there is none. */
class Jump extends Error {
  override readonly name = "CharmRtl.Jump";

  constructor() {
    super("jumpLabel was called outside the body of any setLabel");
  }
}

/** Runs an async `body` with a label set, which lasts until its promise settles. */
export function setLabel<Result>(body: () => Promise<Result>): Promise<Outcome<Result>>;
/** Runs `body` with a label set. `jumpLabel`, however deep in `body`, ends it at once. */
export function setLabel<Result>(body: () => Result): Outcome<Result>;
export function setLabel(body: () => unknown): Outcome<unknown> | Promise<Outcome<unknown>> {
  try {
    const value = body();
    return value instanceof Promise ? value.then(returned, landed) : returned(value);
  } catch (error) {
    return landed(error);
  }
}

/** Jumps to the innermost label. It does so by throwing, so `finally` blocks on the way are run. */
export function jumpLabel(): never {
  throw new Jump();
}

function returned(value: unknown): Outcome<unknown> {
  return { jumped: false, value };
}

function landed(error: unknown): Outcome<never> {
  if (error instanceof Jump) return { jumped: true };
  throw error;
}
