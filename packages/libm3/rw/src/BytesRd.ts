import { ByteQueue } from "./ByteQueue.ts";
import {
  charAt,
  charLength,
  checkEncoding,
  decode,
  detect,
  type Detected,
  type Encoding,
  type EncodingOptions,
} from "./encoding.ts";
import { checkCardinal, EndOfFile, failingAs, hasMethod, RdFailure, unusable } from "./errors.ts";
import { Rd, withoutLineEnd } from "./Rd.ts";

/** Where a `BytesRd` gets its bytes. */
export interface ByteSource {
  /** Some of the bytes from `position` on, and none only at the end. The reader keeps the array. */
  read(position: number): Uint8Array;
  /** The number of bytes. A source that has this method is seekable; any other is read in order. */
  length?(): number;
  /** Frees what the source holds. */
  close?(): void;
}

/** The bytes that a reader keeps behind its position: eight of the longest characters. */
const keptBehind = 32;

/**
 * A reader on bytes, which can be read as such or as characters. Positions count bytes.
 *
 * With no encoding given, the first use of a character method at position 0 finds one as
 * `decodeText` does, and skips any byte-order mark. In UTF-8, a byte that belongs to no character
 * is read as Windows-1252.
 */
export class BytesRd extends Rd {
  readonly #source: ByteSource;
  readonly #queue = new ByteQueue();
  /** The position just past the queue. */
  #end = 0;
  #exhausted = false;
  #encoding: Encoding;
  /** The length of the byte-order mark; `undefined` until the reader has looked for one. */
  #mark: number | undefined;

  /** Makes a reader at the start of `source`. */
  constructor(source: Uint8Array | ByteSource, { encoding }: EncodingOptions = {}) {
    super();
    checkEncoding(encoding);
    if (!(ArrayBuffer.isView(source) || hasMethod(source, "read")))
      throw unusable("read", source, "a Uint8Array or a ByteSource");
    this.#source =
      "read" in source
        ? source
        : { read: (at) => source.subarray(at), length: () => source.length };
    this.#encoding = encoding ?? "utf-8";
    if (encoding !== undefined) this.#mark = 0;
  }

  /** The position of the next byte. */
  override get index(): number {
    return this.#end - this.#queue.size;
  }

  /** Whether the source knows its length. */
  override get seekable(): boolean {
    return this.#source.length !== undefined;
  }

  /** The position of the end, or `undefined` while that is unknown. */
  override length(): number | undefined {
    this.checkOpen();
    if (this.seekable) return failingAs(RdFailure, () => this.#source.length?.());
    return this.#exhausted ? this.#end : undefined;
  }

  /** How far one can read without waiting. The end of the file counts as one. */
  override charsReady(): number {
    const length = this.length();
    return length === undefined ? this.#queue.size : Math.max(0, length - this.index) + 1;
  }

  /** Whether the reader is at its end. An intermittent reader may have to wait to find out. */
  override eof(): boolean {
    // A file that is nothing but a byte-order mark has no first character.
    const mark = this.index === 0 ? (this.#mark ?? this.#detect().mark) : 0;
    return !this.#has(mark + 1);
  }

  /** The next character, without consuming it; `undefined` at the end. */
  override peekChar(): string | undefined {
    const length = this.#nextLength();
    if (length === 0) return undefined;
    return charAt(this.#queue.bytes, this.#queue.at, length, this.#encoding);
  }

  /** Consumes the next character. Throws `EndOfFile` at the end. */
  override getChar(): string {
    const length = this.#nextLength();
    if (length === 0) throw new EndOfFile();
    const at = this.#queue.at;
    this.#queue.at += length;
    return charAt(this.#queue.bytes, at, length, this.#encoding);
  }

  /** Steps back over one character, and tells whether it could. Eight steps are always kept. */
  override unGetChar(): boolean {
    this.checkOpen();
    const queue = this.#queue;
    const behind = Math.min(4, this.index - (this.#mark ?? 0));
    if (queue.at < behind && !this.seekable) return false;
    if (queue.at < behind) {
      this.#jump(this.index - behind);
      this.#has(behind);
      queue.take(behind);
    }
    // The character before the position is the longest one that ends there.
    const before = queue.bytes.subarray(0, queue.at);
    for (let length = Math.min(behind, queue.at); length > 0; length--) {
      if (Math.abs(charLength(before, queue.at - length, this.#encoding)) !== length) continue;
      if (this.#encoding.startsWith("utf-16") && (this.index - length) % 2 === 1) continue;
      queue.at -= length;
      return true;
    }
    return false;
  }

  /** Moves to position `index`, or to the end if that comes first. */
  override seek(index: number): void {
    checkCardinal("index", index);
    if (!this.seekable) throw new Error("the reader is not seekable");
    const target = Math.min(index, this.length()!);
    const at = this.#queue.at + target - this.index;
    if (at >= 0 && at <= this.#queue.bytes.length) this.#queue.at = at;
    else this.#jump(target);
  }

  /** Consumes `count` characters, or all that are left if that is fewer. */
  override getText(count: number = Infinity): string {
    if (count !== Infinity) return super.getText(count);
    this.#skipMark();
    return decode(this.getBytes(), this.#encoding);
  }

  /** Consumes a line, and returns it without its `\n` or `\r\n`. Throws `EndOfFile` at the end. */
  override getLine(): string {
    this.#skipMark();
    if (this.#encoding.startsWith("utf-16")) return super.getLine();
    return withoutLineEnd(decode(this.#takeLine(Infinity), this.#encoding));
  }

  /** Consumes one byte. Throws `EndOfFile` at the end. */
  getByte(): number {
    if (!this.#has(1)) throw new EndOfFile();
    return this.#queue.bytes[this.#queue.at++]!;
  }

  /** Consumes `count` bytes, or all that are left. The result may share the source's memory. */
  getBytes(count: number = Infinity): Uint8Array {
    this.checkOpen();
    checkCardinal("count", count);
    this.#has(count);
    return this.#queue.take(count);
  }

  /** Fills `buffer`, or as much of it as there are bytes for, and returns their number. */
  getSub(buffer: Uint8Array): number {
    const bytes = this.getBytes(buffer.length);
    buffer.set(bytes);
    return bytes.length;
  }

  /** Like `getSub`, but stops after a newline. */
  getSubLine(buffer: Uint8Array): number {
    const bytes = this.#takeLine(buffer.length);
    buffer.set(bytes);
    return bytes.length;
  }

  /** Closes the source. */
  protected override release(): void {
    this.#jump(this.index);
    failingAs(RdFailure, () => this.#source.close?.());
  }

  /** Whether `count` bytes are left; as many as possible of them are then in the queue. */
  #has(count: number): boolean {
    while (this.#queue.size < count) {
      this.checkOpen();
      if (this.#exhausted) return false;
      const chunk = failingAs(RdFailure, () => this.#source.read(this.#end));
      if (chunk.length === 0) {
        this.#exhausted = !this.seekable; // A file may yet grow.
        return false;
      }
      this.#queue.push(chunk, keptBehind);
      this.#end += chunk.length;
    }
    return true;
  }

  #jump(position: number): void {
    this.#queue.reset();
    this.#end = position;
  }

  #takeLine(limit: number): Uint8Array {
    let searched = 0;
    while (searched < limit && this.#has(searched + 1)) {
      const newline = this.#queue.findNewline(searched, limit);
      if (newline >= 0) return this.#queue.take(newline + 1);
      searched = this.#queue.size;
    }
    return this.#queue.take(limit);
  }

  /** The length in bytes of the next character, which is then in the queue; 0 at the end. */
  #nextLength(): number {
    this.#skipMark();
    if (!this.#has(1)) return 0;
    const queue = this.#queue;
    for (;;) {
      const length = charLength(queue.bytes, queue.at, this.#encoding);
      if (length > 0 || !this.#has(queue.size + 1)) return Math.abs(length);
    }
  }

  #skipMark(): void {
    if (this.index > 0) return;
    if (this.#mark === undefined) ({ encoding: this.#encoding, mark: this.#mark } = this.#detect());
    this.getBytes(this.#mark);
  }

  /** Waits for more than one byte only if the first could begin a mark, so a terminal is not held up. */
  #detect(): Detected {
    const queue = this.#queue;
    if (this.#has(1) && queue.bytes[queue.at]! >= 0xef) this.#has(3);
    return detect(queue.bytes.subarray(queue.at));
  }
}
