import type { FileSystem } from "@m3ts/quake";

/** What the server needs of the machine that it runs on. */
export interface Host {
  readonly fs: FileSystem;
  /** Has `listener` told of changes to the files and folders that have been read through `fs`. */
  onChange(listener: (paths: readonly string[]) => void): void;
  /** The path of a `file:` URI. */
  pathOf(uri: string): string | undefined;
  uriOf(path: string): string;
  /** Writes a read-only copy of a unit that has no file, so that an editor can show it, and returns the copy's path. */
  mirror(path: string, text: string): string;
  /** The path that `mirror` made this one for. */
  mirrored(path: string): string | undefined;
}
