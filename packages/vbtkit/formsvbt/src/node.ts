// Forms, resources and file browsers over the real file system.
import { readFileSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import type { FileEntry, FileSystem } from "@m3ts/lego";
import { type FormOptions, FormsVBT } from "./FormsVBT.ts";
import * as Rsrc from "./Rsrc.ts";

/** The files in `folder`, as a place on a resource path. An absolute name is taken as it is. */
export function directory(folder: string): Rsrc.Source {
  const base = resolve(folder);
  return (name) => {
    try {
      return readFileSync(resolve(base, name));
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (["ENOENT", "ENOTDIR", "EISDIR"].includes(code)) return undefined;
      throw error;
    }
  };
}

/** A path in which a string is a folder or, after a `$`, an environment variable that may name one. */
export function buildPath(...sources: (Rsrc.Source | string | undefined)[]): Rsrc.Path {
  return Rsrc.buildPath(
    ...sources.map((source) => {
      if (typeof source !== "string") return source;
      const folder = source.startsWith("$") ? process.env[source.slice(1)] : source;
      return folder ? directory(folder) : undefined;
    }),
  );
}

/** The form in `file`. Its resources are looked for on `options.path`, and then beside it. */
export function fromFile(file: string, options: FormOptions = {}): FormsVBT {
  const path = [...(options.path ?? []), directory(dirname(file))];
  return new FormsVBT(readFileSync(file), { file, ...options, path });
}

/** What is under the folder `root`, for a file browser, which calls that folder `/`. */
export function fileSystem(root: string): FileSystem {
  const base = resolve(root);
  return {
    async list(path: string): Promise<FileEntry[]> {
      const folder = join(base, join("/", path));
      const linksToFolder = (name: string): Promise<boolean> =>
        stat(join(folder, name)).then(
          (target) => target.isDirectory(),
          () => false,
        );
      const entries = await readdir(folder, { withFileTypes: true });
      return Promise.all(
        entries.map(async (entry) => ({
          name: entry.name,
          isDirectory: entry.isSymbolicLink()
            ? await linksToFolder(entry.name)
            : entry.isDirectory(),
        })),
      );
    },
  };
}
