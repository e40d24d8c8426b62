// The contents of files and pipes that exist only in memory.

import { fail, streamStatus } from "./errors.ts";
import type { OpenFile, Status } from "./System.ts";

const maxSize = 2 ** 30;

/** A regular file. */
export class MemoryFile {
  modificationTime: number = Date.now() / 1000;
  readonly mode: number;
  #store = new Uint8Array(0);
  #size = 0;

  constructor(mode: number) {
    this.mode = mode;
  }

  get bytes(): Uint8Array {
    return this.#store.subarray(0, this.#size);
  }

  status(): Status {
    const { modificationTime, mode } = this;
    return { type: "RegularFile", modificationTime, size: this.#size, mode };
  }

  truncate(): void {
    this.#store = new Uint8Array(0);
    this.#size = 0;
    this.modificationTime = Date.now() / 1000;
  }

  write(bytes: Uint8Array, position: number): void {
    const end = position + bytes.length;
    if (bytes.length === 0) return;
    if (end > maxSize) fail("EFBIG");
    if (end > this.#store.length) {
      const larger = new Uint8Array(Math.min(Math.max(end, 2 * this.#store.length), maxSize));
      larger.set(this.#store);
      this.#store = larger;
    }
    this.#store.set(bytes, position);
    this.#size = Math.max(this.#size, end);
    this.modificationTime = Date.now() / 1000;
  }

  open(writable: boolean): OpenFile {
    const handle: OpenFile = {
      position: 0,
      read: (buffer) => {
        const part = this.bytes.subarray(handle.position, handle.position + buffer.length);
        buffer.set(part);
        handle.position += part.length;
        return part.length;
      },
      write: (bytes) => {
        if (!writable) fail("EBADF");
        this.write(bytes, handle.position);
        handle.position += bytes.length;
        return bytes.length;
      },
      status: () => this.status(),
      close: () => {},
    };
    return handle;
  }
}

/** The two ends of a pipe that holds as much as Linux's does. */
export function memoryPipe(): [OpenFile, OpenFile] {
  const held = new Uint8Array(65536);
  let [start, end] = [0, 0];
  let [reading, writing] = [true, true];
  const common = { position: 0, status: () => streamStatus("Pipe") };
  const reader: OpenFile = {
    ...common,
    read(buffer) {
      if (start === end) return writing ? -1 : 0;
      const part = held.subarray(start, Math.min(start + buffer.length, end));
      buffer.set(part);
      start += part.length;
      if (start === end) start = end = 0;
      return part.length;
    },
    write: () => fail("EBADF"),
    close: () => void (reading = false),
  };
  const writer: OpenFile = {
    ...common,
    read: () => fail("EBADF"),
    write(bytes) {
      if (!reading) fail("EPIPE");
      if (end === held.length) return -1;
      const part = bytes.subarray(0, held.length - end);
      held.set(part, end);
      end += part.length;
      return part.length;
    },
    close: () => void (writing = false),
  };
  return [reader, writer];
}
