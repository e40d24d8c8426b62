import { constants, openSync } from "node:fs";
import { BytesWr, type BytesWrOptions } from "../BytesWr.ts";
import { descriptor } from "./descriptor.ts";

/** How a `FileWr` writes. */
export type FileWrOptions = Omit<BytesWrOptions, "sink">;

/** A writer on a file. It is seekable if that is a regular file. */
export class FileWr extends BytesWr {
  /** Writes the open descriptor `fd`, a regular file from its start. `close` closes it. */
  constructor(fd: number, options?: FileWrOptions) {
    super({ ...options, sink: descriptor(fd, false) });
  }

  /** Creates or empties the file at `path`. Throws Node's own error if it cannot. */
  static open(path: string | URL, options?: FileWrOptions): FileWr {
    return new FileWr(openSync(path, "w"), options);
  }

  /** Like `open`, but keeps the contents and starts at their end. */
  static openAppend(path: string | URL, options?: FileWrOptions): FileWr {
    const wr = new FileWr(openSync(path, constants.O_WRONLY | constants.O_CREAT), options);
    if (wr.seekable) wr.seek(Infinity);
    return wr;
  }
}
