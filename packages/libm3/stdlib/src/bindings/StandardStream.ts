import type { Program } from "@m3ts/m3core/runtime";
import { codeOf, fail, streamStatus } from "../system/errors.ts";
import type { OpenFile, Status } from "../system/System.ts";

/** What a shell reports of a program that is stopped because no one reads its output. */
const brokenPipeCode = 141;

/** Standard input, output or error, as the program's host provides it. */
export class StandardStream implements OpenFile {
  position = 0;
  readonly fd: 0 | 1 | 2;
  readonly #program: Program;

  constructor(program: Program, fd: 0 | 1 | 2) {
    this.#program = program;
    this.fd = fd;
  }

  /** Waiting here would hold up every thread, so it is left to the caller if there are others. */
  read(buffer: Uint8Array, mayBlock: boolean): number {
    if (this.fd !== 0) fail("EBADF");
    return this.#program.read(buffer, mayBlock && !this.#program.hasOtherThreads);
  }

  write(bytes: Uint8Array): number {
    if (this.fd === 0) fail("EBADF");
    try {
      this.#program.write(this.fd, bytes);
      this.#program.flush();
    } catch (error) {
      if (codeOf(error) === "EPIPE") this.#program.exit(brokenPipeCode);
      throw error;
    }
    return bytes.length;
  }

  status(): Status {
    return streamStatus(this.#program.host.isTerminal(this.fd) ? "Terminal" : "Pipe");
  }

  /** The stream belongs to the host, which outlives the program. */
  close(): void {}
}
