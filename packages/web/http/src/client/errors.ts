import { Thread } from "@m3ts/m3core";
import { AppError, messageOf, unwrap } from "../App/Error.ts";
import { Timeout } from "../net/Link.ts";

/** `error` as the fault of another server: 504 if that was too slow, else 502. An abort stays one. */
export function upstreamError(context: string, error: unknown): Error {
  const cause = unwrap(error);
  if (cause instanceof Thread.Alerted) return cause;
  return new AppError(`${context}: ${messageOf(cause)}`, {
    status: cause instanceof Timeout ? 504 : 502,
    cause,
  });
}
