import { BytesWr, type BytesWrOptions } from "../BytesWr.ts";
import { descriptor, openFile } from "./descriptor.ts";

/** How a `FileWr` writes. */
export interface FileWrOptions extends Omit<BytesWrOptions, "sink"> {
  /** Whether to write from where the descriptor stands, and never seek, even in a regular file. */
  readonly inOrder?: boolean | undefined;
}

/** A writer on a file. It is seekable if that is a regular file. */
export class FileWr extends BytesWr {
  /** Writes the open descriptor `fd`, a regular file from its start. `close` closes it. */
  constructor(fd: number, options?: FileWrOptions) {
    super({ ...options, sink: descriptor(fd, options?.inOrder ?? false) });
  }

  /** Creates or empties the file at `path`. If it cannot, the error has Node's `code`. */
  static open(path: string | URL, options?: FileWrOptions): FileWr {
    return new FileWr(openFile(path, "w", options), options);
  }

  /**
   * Like `open`, but keeps the contents, and adds to whatever their end is at each flush. Other
   * processes can then append too, but the writer cannot seek, and counts its positions from 0.
   */
  static openAppend(path: string | URL, options?: FileWrOptions): FileWr {
    return new FileWr(openFile(path, "a", options), { ...options, inOrder: true });
  }
}
