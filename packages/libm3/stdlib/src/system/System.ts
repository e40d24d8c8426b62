/**
 * What a program needs for its files and child processes.
 *
 * Paths are absolute and POSIX-like. They and all other strings here are spelled as Modula-3
 * texts are, with one code unit for each byte, so that names in any encoding pass unchanged.
 * A method fails by throwing an `Error` whose `code` is a POSIX name such as `"ENOENT"`, and whose
 * message has the form `"ENOENT: no such file or directory"`, as Node's do.
 */
export interface System {
  /** The number of this process. */
  readonly processId: number;
  /** Returns the directory in which a program starts. */
  workingDirectory(): string;
  /** Opens a file to read or, given `options`, to read and write. */
  open(path: string, options?: WriteOptions): OpenFile;
  /** Describes what `path` names. */
  status(path: string): Status;
  /** Returns the path without links, `.` or `..` that leads to the same place. */
  realPath(path: string): string;
  /** Returns the names in a directory, in any order. */
  list(path: string): string[];
  /** Sets when `path` last changed, in seconds since 1970. */
  setModificationTime(path: string, time: number): void;
  /** Moves a file or directory, replacing one of the same kind. */
  rename(from: string, to: string): void;
  /** Removes anything but a directory. */
  deleteFile(path: string): void;
  /** Makes a directory in one that exists. */
  createDirectory(path: string): void;
  /** Removes an empty directory. */
  deleteDirectory(path: string): void;
  /** Makes a pipe, neither end of which ever waits. */
  pipe(): [reader: OpenFile, writer: OpenFile];
  /** Starts a program, and does not wait for it. */
  spawn(command: Command): Child;
}

/** How a file is opened for writing. */
export interface WriteOptions {
  /** Whether the file must exist already, may, or must not. */
  readonly create: "Never" | "Ok" | "Always";
  /** Whether to empty it. */
  readonly truncate: boolean;
  /** The permission bits that it gets if it is new. */
  readonly mode: number;
}

/** What is known of a file. */
export interface Status {
  /** Its kind. Any device counts as a terminal, and a socket as a pipe. */
  readonly type: "RegularFile" | "Directory" | "Pipe" | "Terminal";
  /** When it last changed, in seconds since 1970. */
  readonly modificationTime: number;
  /** Its length in bytes. */
  readonly size: number;
  /** Its permission bits. */
  readonly mode: number;
}

/** A file, or one end of a pipe. Nothing is called after `close`. */
export interface OpenFile {
  /** In a regular file, where the next byte is read or written. */
  position: number;
  /** Returns how much it put in `buffer`: 0 at the end, and -1 if nothing has arrived yet. */
  read(buffer: Uint8Array, mayBlock: boolean): number;
  /** Returns how many of `bytes` it took, or -1 if there is no room yet. */
  write(bytes: Uint8Array): number;
  /** Describes the file. */
  status(): Status;
  /** Waits until what was written is in stable storage. */
  sync?(): void;
  /** Releases the file. */
  close(): void;
}

/** A program to start. */
export interface Command {
  /** A path, or a name to look for along `PATH`. */
  readonly program: string;
  /** Its arguments. */
  readonly args: readonly string[];
  /** Its whole environment, as `name=value`. */
  readonly env: readonly string[];
  /** Its working directory. */
  readonly directory: string;
  /** Its three standard streams: each a file, the number of one of ours, or none. */
  readonly streams: readonly (OpenFile | number | undefined)[];
}

/** A program that was started. */
export interface Child {
  /** The number of its process. */
  readonly id: number;
  /** Returns its exit code, or 128 plus a signal's number; `undefined` while it runs. */
  exitCode(): number | undefined;
}
