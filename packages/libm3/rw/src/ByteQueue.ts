/**
 * Bytes that have arrived and are not yet consumed, as one array. A chunk is copied only when it
 * has to join others, and bytes once handed out are never overwritten.
 */
export class ByteQueue {
  /** The queued bytes are `bytes[at..]`; those before `at` are the latest to be consumed. */
  bytes: Uint8Array = new Uint8Array(0);
  at = 0;
  /** The array that `bytes` is the start of, if this queue made it and so may fill the rest. */
  #store: Uint8Array | undefined;

  get size(): number {
    return this.bytes.length - this.at;
  }

  /** Adds `chunk` at the back, and keeps at least the last `behind` consumed bytes. */
  push(chunk: Uint8Array, behind = 0): void {
    const kept = this.bytes.subarray(Math.max(0, this.at - behind));
    if (kept.length === 0) return this.reset(chunk);
    if (this.#store === undefined || this.bytes.length + chunk.length > this.#store.length) {
      this.#store = new Uint8Array(2 * kept.length + chunk.length);
      this.#store.set(kept);
      this.at -= this.bytes.length - kept.length;
      this.bytes = kept;
    }
    this.#store.set(chunk, this.bytes.length);
    this.bytes = this.#store.subarray(0, this.bytes.length + chunk.length);
  }

  /** Adds `chunk` at the front. Giving back the end of what was last taken costs nothing. */
  unshift(chunk: Uint8Array): void {
    const { buffer, byteOffset } = this.bytes;
    const adjoins =
      chunk.buffer === buffer && chunk.byteOffset + chunk.length === byteOffset + this.at;
    if (adjoins && chunk.length <= this.at) {
      this.at -= chunk.length;
      return;
    }
    const rest = this.take(Infinity);
    this.reset(chunk);
    this.push(rest);
  }

  /** Removes `count` bytes from the front, or as many as there are. */
  take(count: number): Uint8Array {
    const start = this.at;
    this.at = Math.min(start + count, this.bytes.length);
    return this.bytes.subarray(start, this.at);
  }

  /** The distance from the front to the first newline, searching from `start` to `end`; or -1. */
  findNewline(start: number, end: number): number {
    const bytes = end < this.size ? this.bytes.subarray(0, this.at + end) : this.bytes;
    const found = bytes.indexOf(0x0a, this.at + start);
    return found < 0 ? -1 : found - this.at;
  }

  /** Makes `bytes` the whole contents. */
  reset(bytes: Uint8Array = new Uint8Array(0)): void {
    this.bytes = bytes;
    this.at = 0;
    this.#store = undefined;
  }
}
