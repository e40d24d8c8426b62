import { openSync } from "node:fs";
import { BytesRd } from "../BytesRd.ts";
import type { EncodingOptions } from "../encoding.ts";
import { descriptor } from "./descriptor.ts";

/** A reader on a file. It is seekable if that is a regular file. */
export class FileRd extends BytesRd {
  /** Reads the open descriptor `fd`, a regular file from its start. `close` closes it. */
  constructor(fd: number, options?: EncodingOptions) {
    super(descriptor(fd, false), options);
  }

  /** Opens the file at `path`. Throws Node's own error if it cannot. */
  static open(path: string | URL, options?: EncodingOptions): FileRd {
    return new FileRd(openSync(path, "r"), options);
  }
}
