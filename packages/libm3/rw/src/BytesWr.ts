import { checkEncoding, encode, type Encoding, type EncodingOptions } from "./encoding.ts";
import { checkCardinal, failingAs, WrFailure } from "./errors.ts";
import { Wr } from "./Wr.ts";

/** Where a `BytesWr` puts its bytes. */
export interface ByteSink {
  /** Stores all of `bytes` at `position`. The writer may reuse the array afterwards. */
  write(bytes: Uint8Array, position: number): void;
  /** The number of bytes. A sink that has this method is seekable; any other is written in order. */
  length?(): number;
  /** Frees what the sink holds. */
  close?(): void;
}

/** How a `BytesWr` writes. */
export interface BytesWrOptions extends EncodingOptions {
  /** Where the bytes go. Without one they stay in memory, for `toBytes`. */
  readonly sink?: ByteSink | undefined;
  /** Whether bytes may be held back until `flush`; true by default. */
  readonly buffered?: boolean | undefined;
}

/** How many bytes are gathered for a sink. */
const batch = 1 << 16;

/** A writer of bytes, which can be given as such or as characters. Positions count bytes. */
export class BytesWr extends Wr {
  readonly #sink: ByteSink | undefined;
  readonly #encoding: Encoding;
  readonly #buffered: boolean;
  /** `buffer[0..used)` has yet to be stored at position `start`; the writer is at `buffer[at]`. */
  #buffer = new Uint8Array(0);
  #start = 0;
  #used = 0;
  #at = 0;

  /** Makes a writer at position 0. */
  constructor({ sink, encoding = "utf-8", buffered = true }: BytesWrOptions = {}) {
    super();
    checkEncoding(encoding);
    this.#sink = sink;
    this.#encoding = encoding;
    this.#buffered = buffered;
  }

  /** The position of the next byte. */
  override get index(): number {
    return this.#start + this.#at;
  }

  /** Whether the target is memory, or a sink that knows its length. */
  override get seekable(): boolean {
    return this.#sink === undefined || this.#sink.length !== undefined;
  }

  /** Whether output may be held back until `flush`. */
  override get buffered(): boolean {
    return this.#buffered;
  }

  /** The position of the end. */
  override length(): number {
    this.checkOpen();
    const stored = failingAs(WrFailure, () => this.#sink?.length?.() ?? 0);
    return Math.max(stored, this.#start + this.#used);
  }

  /** Writes `text`. */
  override putText(text: string): void {
    // Short ASCII, the common case, is cheaper to copy than to hand to the encoder.
    if (text.length > 64 || this.#encoding !== "utf-8" || /[^\0-\x7f]/.test(text)) {
      return this.putString(encode(text, this.#encoding));
    }
    const buffer = this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) buffer[this.#at + i] = text.charCodeAt(i);
    this.#advance(text.length);
  }

  /** Writes `bytes`. */
  putString(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.#at);
    this.#advance(bytes.length);
  }

  /** Writes one byte. */
  putByte(byte: number): void {
    if ((byte & 0xff) !== byte) throw new RangeError(`a byte is from 0 to 255, not ${byte}`);
    this.#reserve(1)[this.#at] = byte;
    this.#advance(1);
  }

  /** Moves to position `index`, or to the end if that comes first. */
  override seek(index: number): void {
    checkCardinal("index", index);
    if (!this.seekable) throw new Error("the writer is not seekable");
    const target = Math.min(index, this.length());
    this.flush();
    if (this.#sink === undefined) this.#at = target;
    else this.#start = target;
  }

  /** Brings the target up to date. */
  override flush(): void {
    this.checkOpen();
    const sink = this.#sink;
    if (sink === undefined || this.#used === 0) return;
    const bytes = this.#buffer.subarray(0, this.#used);
    const start = this.#start;
    // A sink that fails may have stored a part, so these bytes are never offered again.
    this.#start += bytes.length;
    this.#used = this.#at = 0;
    failingAs(WrFailure, () => sink.write(bytes, start));
  }

  /** Takes the bytes of a writer with no sink, and leaves it empty. It may be closed. */
  toBytes(): Uint8Array {
    if (this.#sink !== undefined) throw new Error("this writer's bytes went to its sink");
    const bytes = this.#buffer.slice(0, this.#used);
    this.#used = this.#at = 0;
    return bytes;
  }

  /** Closes the sink. */
  protected override release(): void {
    failingAs(WrFailure, () => this.#sink?.close?.());
  }

  /** The buffer, with room for `count` bytes at the position. */
  #reserve(count: number): Uint8Array {
    this.checkOpen();
    if (this.#at + count > this.#buffer.length) {
      const grown = new Uint8Array(Math.max(64, 2 * this.#buffer.length, this.#at + count));
      grown.set(this.#buffer.subarray(0, this.#used));
      this.#buffer = grown;
    }
    return this.#buffer;
  }

  #advance(count: number): void {
    this.#at += count;
    this.#used = Math.max(this.#used, this.#at);
    if (!this.#buffered || this.#used >= batch) this.flush();
  }
}
