import type { Thread } from "@m3ts/m3core";
import { checkEncoding, encode, type Encoding, type EncodingOptions } from "../encoding.ts";
import { WrFailure } from "../errors.ts";
import { notYet, Requests } from "./Requests.ts";
import { type AsyncSink, type AsyncTarget, toSink } from "./sinks.ts";

/**
 * A writer on a target that takes bytes at its own pace. A call resolves when the target has room
 * for more, so awaiting each keeps memory bounded. Calls take effect in the order in which they
 * were made, whole or, if aborted before their turn, not at all. A broken target throws `WrFailure`.
 */
export class AsyncWr {
  readonly #sink: AsyncSink;
  readonly #encoding: Encoding;
  readonly #requests = new Requests();
  #index = 0;
  #busy = false;
  #failure: WrFailure | undefined;
  #closed = false;
  #aborted = false;

  /** Makes a writer on `target`. A web stream is locked from now on. */
  constructor(target: AsyncTarget, { encoding = "utf-8" }: EncodingOptions = {}) {
    checkEncoding(encoding);
    this.#sink = toSink(target);
    this.#encoding = encoding;
  }

  /** The number of bytes handed to the target. */
  get index(): number {
    return this.#index;
  }

  /** Whether `close` or `abort` has been called. */
  get closed(): boolean {
    return this.#closed;
  }

  /** Writes `text`. */
  async putText(text: string, options?: Thread.WaitOptions): Promise<void> {
    await this.putString(encode(text, this.#encoding), options);
  }

  /** Writes `bytes`, which must not change until they are flushed. */
  putString(bytes: Uint8Array, options?: Thread.WaitOptions): Promise<void> {
    return this.#inTurn(options, () => {
      this.#index += bytes.length;
      return bytes.length > 0 ? this.#sink.write(bytes) : undefined;
    });
  }

  /** Waits until all that was written has been delivered. */
  flush(options?: Thread.WaitOptions): Promise<void> {
    return this.#inTurn(options, () => this.#sink.flush?.());
  }

  /**
   * Delivers all that was written, and ends the output. If that fails or is aborted, the output is
   * cut off as by `abort`. Closing again does nothing.
   */
  async close(options?: Thread.WaitOptions): Promise<void> {
    if (this.#closed) return;
    const sink = this.#sink;
    const closing = this.#inTurn(options, () => (sink.close ? sink.close() : sink.flush?.()));
    this.#closed = true;
    try {
      await closing;
    } catch (error) {
      this.abort(error);
      throw error;
    }
  }

  /** Cuts the output off, and rejects the calls that are waiting. */
  abort(reason: unknown = new Error("the writer was aborted")): void {
    if (this.#aborted) return;
    this.#closed = this.#aborted = true;
    this.#fail(reason);
    this.#requests.retry();
    // The target is being abandoned, so its complaint has no one to go to.
    (async () => this.#sink.abort?.(reason))().catch(() => {});
  }

  /** This writer as a web stream. Closing or aborting that does the same to the writer. */
  toWritableStream(): WritableStream<Uint8Array> {
    return new WritableStream<Uint8Array>({
      write: (bytes) => this.putString(bytes),
      close: () => this.close(),
      abort: (reason: unknown) => this.abort(reason),
    });
  }

  /** Makes one call of the sink when the earlier ones are over, and waits for it. */
  #inTurn(
    options: Thread.WaitOptions | undefined,
    call: () => void | Promise<void>,
  ): Promise<void> {
    if (this.#closed) return Promise.reject(this.#failure ?? new Error("the writer is closed"));
    let called = false;
    return this.#requests.add(() => {
      if (!called && !this.#busy && this.#failure === undefined) {
        called = true;
        this.#start(call);
      }
      if (this.#failure !== undefined) throw this.#failure;
      return this.#busy ? notYet : undefined;
    }, options?.signal);
  }

  #start(call: () => void | Promise<void>): void {
    try {
      const result = call();
      if (!(result instanceof Promise)) return;
      this.#busy = true;
      void result
        .catch((cause: unknown) => this.#fail(cause))
        .then(() => {
          this.#busy = false;
          this.#requests.retry();
        });
    } catch (cause) {
      this.#fail(cause);
    }
  }

  #fail(cause: unknown): void {
    this.#failure ??= cause instanceof WrFailure ? cause : new WrFailure(cause);
  }
}
