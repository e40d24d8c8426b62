import type { Program } from "@m3ts/m3core/runtime";
import { codeOf, fail, streamStatus } from "../system/errors.ts";
import type { OpenFile, Status } from "../system/System.ts";

/** What a shell reports of a program that is stopped because no one reads its output. */
const brokenPipeCode = 141;

/** Waiting here would hold up every thread, so it is left to the caller if there are others. */
export function readStandard(program: Program, buffer: Uint8Array, mayBlock: boolean): number {
  return program.read(buffer, mayBlock && !program.hasOtherThreads);
}

export function writeStandard(program: Program, fd: 1 | 2, bytes: Uint8Array): void {
  try {
    program.write(fd, bytes);
    program.flush();
  } catch (error) {
    if (codeOf(error) === "EPIPE") program.exit(brokenPipeCode);
    throw error;
  }
}

/** Standard input, output or error, as the program's host provides it. */
export class StandardStream implements OpenFile {
  position = 0;
  readonly fd: 0 | 1 | 2;
  readonly #program: Program;

  constructor(program: Program, fd: 0 | 1 | 2) {
    this.#program = program;
    this.fd = fd;
  }

  read(buffer: Uint8Array, mayBlock: boolean): number {
    return this.fd === 0 ? readStandard(this.#program, buffer, mayBlock) : fail("EBADF");
  }

  write(bytes: Uint8Array): number {
    writeStandard(this.#program, this.fd === 0 ? fail("EBADF") : this.fd, bytes);
    return bytes.length;
  }

  status(): Status {
    return streamStatus(this.#program.host.isTerminal(this.fd) ? "Terminal" : "Pipe");
  }

  /** The stream belongs to the host, which outlives the program. */
  close(): void {}
}
