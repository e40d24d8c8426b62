import { Thread } from "@m3ts/m3core";
import { RdFailure } from "@m3ts/rw";

/** A URL, a proxy setting or a reply is not valid, or a server could not be reached. */
export class WebError extends Error {
  /** Always `"Web.Error"`. */
  override readonly name = "Web.Error";
  /** The system's code for the cause, such as `ECONNREFUSED` or `CERT_HAS_EXPIRED`, if it has one. */
  readonly code: string | undefined;

  /** Makes one. Its `code` is the first in the chain of causes. */
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    for (let cause = options?.cause; cause instanceof Error; cause = cause.cause) {
      if ("code" in cause && typeof cause.code === "string") this.code ??= cause.code;
    }
  }
}

/** `error` as one of the two that this package throws. */
export function toWebError(error: unknown, context = ""): WebError | Thread.Alerted {
  const cause = error instanceof RdFailure ? error.cause : error;
  if (cause instanceof WebError || cause instanceof Thread.Alerted) return cause;
  return new WebError(context + (cause instanceof Error ? cause.message : String(cause)), {
    cause,
  });
}

/** The result of `action`, with what it throws turned into a `WebError`. */
export function attempt<T>(action: () => T, context?: string): T {
  try {
    return action();
  } catch (error) {
    throw toWebError(error, context);
  }
}
