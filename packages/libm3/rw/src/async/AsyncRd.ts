import type { Thread } from "@m3ts/m3core";
import { ByteQueue } from "../ByteQueue.ts";
import {
  charAt,
  charLength,
  checkEncoding,
  decode,
  decodeText,
  type EncodingOptions,
  narrowEncodings,
} from "../encoding.ts";
import { checkCardinal, EndOfFile, LineTooLong, RdFailure } from "../errors.ts";
import { withoutLineEnd } from "../Rd.ts";
import type { AsyncWr } from "./AsyncWr.ts";
import { type Attempt, notYet, Requests } from "./Requests.ts";
import { type AsyncInput, type AsyncSource, toSource } from "./sources.ts";

/** Bounds the reading of a line. */
export interface AsyncRdLineOptions extends Thread.WaitOptions {
  /** The most bytes in a line, its line end included; a longer one throws `LineTooLong`. */
  readonly limit?: number | undefined;
}

/** Bounds a copy. */
export interface AsyncRdCopyOptions extends Thread.WaitOptions {
  /** The most bytes to copy. */
  readonly length?: number | undefined;
}

/**
 * A reader on bytes that arrive over time. It asks its source for bytes only while a call is
 * waiting for them. Calls finish in the order in which they were made, and one that is aborted or
 * throws consumes nothing. A broken source throws `RdFailure`, once the bytes before it are used up.
 */
export class AsyncRd implements AsyncIterable<Uint8Array> {
  readonly #source: AsyncSource;
  readonly #encoding: "utf-8" | "latin1" | undefined;
  readonly #queue = new ByteQueue();
  readonly #requests = new Requests();
  #received = 0;
  #state: "idle" | "reading" | "ended" | RdFailure = "idle";
  #closed = false;

  /** Makes a reader on `input`. A web stream is locked from now on. */
  constructor(input: AsyncInput, { encoding }: EncodingOptions<"utf-8" | "latin1"> = {}) {
    checkEncoding(encoding, narrowEncodings);
    this.#source = toSource(input, encoding ?? "utf-8");
    this.#encoding = encoding;
  }

  /** The number of bytes consumed. */
  get index(): number {
    return this.#received - this.#queue.size;
  }

  /** Whether `close` has been called. */
  get closed(): boolean {
    return this.#closed;
  }

  /** How many bytes can be read without waiting. The end of the file counts as one. */
  charsReady(): number {
    return this.#queue.size + Number(this.#state === "ended");
  }

  /** Whether the reader is at its end. */
  eof(options?: Thread.WaitOptions): Promise<boolean> {
    return this.#whenQueued(1, options, () => this.#queue.size === 0);
  }

  /** Consumes what has arrived, at least one byte and at most `max`; `undefined` at the end. */
  getChunk(max: number = Infinity, options?: Thread.WaitOptions): Promise<Uint8Array | undefined> {
    return this.#request(options, () => {
      checkCardinal("max", max);
      if (this.#lacks(1)) return notYet;
      return this.#queue.size > 0 ? this.#queue.take(max) : undefined;
    });
  }

  /** Consumes `count` bytes, or all that are left if that is fewer. */
  getBytes(count: number = Infinity, options?: Thread.WaitOptions): Promise<Uint8Array> {
    return this.#whenQueued(count, options, () => this.#queue.take(count));
  }

  /** Fills `buffer`, or as much of it as there are bytes for, and returns their number. */
  async getSub(buffer: Uint8Array, options?: Thread.WaitOptions): Promise<number> {
    const bytes = await this.getBytes(buffer.length, options);
    buffer.set(bytes);
    return bytes.length;
  }

  /** Consumes the next character. Throws `EndOfFile` at the end. */
  getChar(options?: Thread.WaitOptions): Promise<string> {
    const queue = this.#queue;
    const encoding = this.#encoding ?? "utf-8";
    return this.#request(options, () => {
      for (let skipped = 0; ;) {
        if (this.#lacks(skipped + 1)) return notYet;
        if (queue.size === skipped) throw new EndOfFile();
        const measured = charLength(queue.bytes, queue.at + skipped, encoding);
        if (measured < 0 && this.#lacks(queue.size + 1)) return notYet;
        const length = Math.abs(measured);
        const char = charAt(queue.bytes, queue.at + skipped, length, encoding);
        const isMark = char === "\ufeff" && this.index + skipped === 0 && !this.#encoding;
        skipped += length;
        if (isMark) continue;
        queue.take(skipped);
        return char;
      }
    });
  }

  /** Consumes the rest as text. A whole stream with no stated encoding goes by `decodeText`. */
  getText(options?: Thread.WaitOptions): Promise<string> {
    return this.#whenQueued(Infinity, options, () => {
      const whole = this.index === 0 && this.#encoding === undefined;
      const bytes = this.#queue.take(Infinity);
      return whole ? decodeText(bytes) : decode(bytes, this.#encoding ?? "utf-8");
    });
  }

  /** Consumes a line, and returns it without its `\n` or `\r\n`. Throws `EndOfFile` at the end. */
  getLine({ limit = Infinity, signal }: AsyncRdLineOptions = {}): Promise<string> {
    const queue = this.#queue;
    let start = -1;
    let searched = 0;
    return this.#request({ signal }, () => {
      checkCardinal("limit", limit);
      if (start !== this.index) [start, searched] = [this.index, 0];
      const newline = queue.findNewline(searched, limit);
      if (newline < 0) {
        searched = queue.size;
        if (searched > limit) throw new LineTooLong(limit);
        if (this.#lacks(searched + 1)) return notYet;
      }
      const line = decode(queue.take(newline + 1 || Infinity), this.#encoding ?? "utf-8");
      const marked = start === 0 && this.#encoding === undefined && line.startsWith("\ufeff");
      return withoutLineEnd(marked ? line.slice(1) : line);
    });
  }

  /** Consumes the remaining lines, one at a time. */
  async *lines(options?: AsyncRdLineOptions): AsyncGenerator<string, void, undefined> {
    for (;;) {
      let line: string;
      try {
        line = await this.getLine(options);
      } catch (error) {
        if (error instanceof EndOfFile) return;
        throw error;
      }
      yield line;
    }
  }

  /** Puts `bytes` back, to be read next. */
  unGet(bytes: Uint8Array): void {
    this.#checkOpen();
    this.#queue.unshift(bytes);
    this.#requests.retry();
  }

  /** Copies the rest to `wr`, no faster than that takes it, and returns the number of bytes. */
  async copyTo(
    wr: AsyncWr,
    { length = Infinity, signal }: AsyncRdCopyOptions = {},
  ): Promise<number> {
    checkCardinal("length", length);
    let copied = 0;
    while (copied < length) {
      const chunk = await this.getChunk(length - copied, { signal });
      if (chunk === undefined) break;
      await wr.putString(chunk, { signal });
      copied += chunk.length;
    }
    return copied;
  }

  /** Consumes the remaining chunks. Leaving the loop early leaves the reader open. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void, undefined> {
    for (let chunk; (chunk = await this.getChunk()) !== undefined;) yield chunk;
  }

  /** The rest as a web stream. Cancelling that closes the reader. */
  toReadableStream(): ReadableStream<Uint8Array> {
    return new ReadableStream<Uint8Array>(
      {
        pull: async (controller) => {
          const chunk = await this.getChunk();
          if (chunk === undefined) controller.close();
          else controller.enqueue(chunk);
        },
        cancel: () => this.close(),
      },
      { highWaterMark: 0 },
    );
  }

  /** Gives up the source, and rejects the calls that are waiting. Closing again does nothing. */
  async close(): Promise<void> {
    if (this.#closed) return;
    const state = this.#state;
    this.#closed = true;
    this.#received = this.index;
    this.#queue.reset();
    this.#requests.retry();
    const closing = (async () => this.#source.close?.())();
    // A stuck generator cannot close until its read is over, and a broken source has had its say.
    if (state === "reading" || state instanceof RdFailure) return void closing.catch(() => {});
    await closing.catch((cause: unknown) => Promise.reject(new RdFailure(cause)));
  }

  #request<T>(options: Thread.WaitOptions | undefined, attempt: Attempt<T>): Promise<T> {
    return this.#requests.add(() => {
      this.#checkOpen();
      return attempt();
    }, options?.signal);
  }

  #whenQueued<T>(
    count: number,
    options: Thread.WaitOptions | undefined,
    finish: () => T,
  ): Promise<T> {
    return this.#request(options, () => {
      checkCardinal("count", count);
      return this.#lacks(count) ? notYet : finish();
    });
  }

  /** Whether fewer than `count` bytes are queued and more may come; if so, they are on order. */
  #lacks(count: number): boolean {
    if (this.#queue.size >= count || this.#state === "ended") return false;
    if (this.#state instanceof RdFailure) throw this.#state;
    if (this.#state === "idle") void this.#pull();
    return true;
  }

  async #pull(): Promise<void> {
    this.#state = "reading";
    try {
      const chunk = await new Promise<Uint8Array | undefined>((got) => got(this.#source.read()));
      this.#state = chunk === undefined ? "ended" : "idle";
      if (chunk !== undefined && !this.#closed) {
        this.#queue.push(chunk);
        this.#received += chunk.length;
      }
    } catch (cause) {
      this.#state = cause instanceof RdFailure ? cause : new RdFailure(cause);
    }
    this.#requests.retry();
  }

  #checkOpen(): void {
    if (this.#closed) throw new Error("the reader is closed");
  }
}
