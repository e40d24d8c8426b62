import { BytesRd } from "../BytesRd.ts";
import type { EncodingOptions } from "../encoding.ts";
import { descriptor, openFile } from "./descriptor.ts";

/** A reader on a file. It is seekable if that is a regular file. */
export class FileRd extends BytesRd {
  /** Reads the open descriptor `fd`, a regular file from its start. `close` closes it. */
  constructor(fd: number, options?: EncodingOptions) {
    super(descriptor(fd, false), options);
  }

  /** Opens the file at `path`. If it cannot, the error has Node's `code`. */
  static open(path: string | URL, options?: EncodingOptions): FileRd {
    return new FileRd(openFile(path, "r", options), options);
  }
}
