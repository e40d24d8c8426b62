import { AsyncRd, AsyncWr } from "@m3ts/rw";

/**
 * A reader on what is written to a writer, with no buffer between them. Aborting the writer fails
 * the reader, and closing the reader fails the writer.
 */
export function pipe(): { readonly rd: AsyncRd; readonly wr: AsyncWr } {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  return { rd: new AsyncRd(readable), wr: new AsyncWr(writable) };
}

/** Marks the failure of `promise` as dealt with, for when its cause is also reported another way. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
