import {
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from "node:fs";
import { resolve, sep } from "node:path";
import type { Entry, EntryKind, FileSystem } from "./files/FileSystem.ts";

/** 64 MiB, eighty times the largest source file in CM3. */
const maxBytes = 2 ** 26;

/** The disk, read only, without its files of over 64 MiB. Relative paths start at the process's working directory. */
export const nodeFileSystem: FileSystem = {
  resolve: (path) => withSlashes(resolve(path)),
  kind,
  list: (directory) =>
    (attempt(() => readdirSync(directory, { withFileTypes: true })) ?? []).flatMap(
      (entry): Entry[] => {
        const found = entry.isSymbolicLink() ? kind(`${directory}/${entry.name}`) : kindOf(entry);
        return found === undefined ? [] : [{ name: entry.name, kind: found }];
      },
    ),
  read: (path) => attempt(() => (isReadable(statSync(path)) ? readFileSync(path) : undefined)),
  realPath: (path) => withSlashes(attempt(() => realpathSync.native(path)) ?? path),
};

function kind(path: string): EntryKind | undefined {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats && kindOf(stats);
}

/** Only an ordinary file is: reading a pipe or a device might never end. */
function isReadable(stats: Stats): boolean {
  return stats.isFile() && stats.size <= maxBytes;
}

function kindOf(entry: Dirent | Stats): EntryKind | undefined {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "directory" : undefined;
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** To a reader of projects, a file that the system will not show is a file that is not there. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
