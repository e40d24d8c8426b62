import type * as FS from "node:fs";
import { codeOf } from "./errors.ts";
import type { OpenFile, Status } from "./System.ts";

/** Node's `fs`, reached at run time so that bundles for browsers need not mention it. */
export function fs(): typeof FS {
  return process.getBuiltinModule("node:fs");
}

/** What `stats` says, in a `System`'s terms. */
export function statusOf(stats: FS.Stats): Status {
  const stream = stats.isFIFO() || stats.isSocket() ? "Pipe" : "Terminal";
  return {
    type: stats.isFile() ? "RegularFile" : stats.isDirectory() ? "Directory" : stream,
    modificationTime: stats.mtimeMs / 1000,
    size: stats.size,
    mode: stats.mode & 0o777,
  };
}

/**
 * A file descriptor. Node cannot seek, so after a seek each transfer names its position. Until
 * then it goes by the descriptor's own offset, which child processes share.
 */
export class NodeFile implements OpenFile {
  position = 0;
  readonly #fd: number;
  #offset = 0;

  constructor(fd: number) {
    this.#fd = fd;
  }

  read(buffer: Uint8Array): number {
    return this.#transfer((at) => fs().readSync(this.#fd, buffer, 0, buffer.length, at));
  }

  write(bytes: Uint8Array): number {
    return this.#transfer((at) => fs().writeSync(this.#fd, bytes, 0, bytes.length, at));
  }

  status(): Status {
    return statusOf(fs().fstatSync(this.#fd));
  }

  sync(): void {
    fs().fsyncSync(this.#fd);
  }

  close(): void {
    fs().closeSync(this.#fd);
  }

  /** Returns the descriptor, having read up to `position` so that a child starts there. */
  share(): number {
    const scratch = new Uint8Array(65536);
    for (let count = 1; count > 0 && this.#offset < this.position; this.#offset += count) {
      const wanted = Math.min(scratch.length, this.position - this.#offset);
      count = fs().readSync(this.#fd, scratch, 0, wanted, null);
    }
    return this.#fd;
  }

  #transfer(move: (position: number | null) => number): number {
    const inStep = this.position === this.#offset;
    try {
      const count = move(inStep ? null : this.position);
      this.position += count;
      if (inStep) this.#offset = this.position;
      return count;
    } catch (error) {
      if (codeOf(error) === "EAGAIN") return -1;
      throw error;
    }
  }
}
