import { isatty } from "node:tty";
import { BytesRd } from "../BytesRd.ts";
import { BytesWr } from "../BytesWr.ts";
import type { EncodingOptions } from "../encoding.ts";
import type { WrFailure } from "../errors.ts";
import { descriptor } from "./descriptor.ts";

/** The process's standard streams, which block. Each has its own buffer, so make one and share it. */
export class Stdio {
  /** Standard input. */
  readonly stdin: BytesRd;
  /** Standard output. Unless it is a terminal it is buffered, and flushed when the process exits. */
  readonly stdout: BytesWr;
  /** Standard error, unbuffered. */
  readonly stderr: BytesWr;

  /** Makes a reader and two writers on descriptors 0, 1 and 2. */
  constructor({ encoding }: EncodingOptions = {}) {
    this.stdin = new BytesRd(descriptor(0, true), { encoding });
    this.stdout = new BytesWr({ sink: descriptor(1, true), encoding, buffered: !isatty(1) });
    this.stderr = new BytesWr({ sink: descriptor(2, true), encoding, buffered: false });
    process.once("exit", () => this.#flushAtExit());
  }

  /** A reader that has left, as `head` does, wanted no more. Any other loss fails the process. */
  #flushAtExit(): void {
    try {
      if (!this.stdout.closed) this.stdout.flush();
    } catch (error) {
      const { cause, message } = error as WrFailure;
      if ((cause as NodeJS.ErrnoException).code === "EPIPE") return;
      console.error("standard output: %s", message);
      process.exitCode ||= 1;
    }
  }
}
