import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { StateStore } from "./StateStore.ts";

/** Keeps `name` in the file `name.json` of a folder, which is made when it is first needed. */
export class FolderStore implements StateStore {
  readonly #folder: string;

  /** Unless given, the folder is `zeus` in `$XDG_STATE_HOME`, or else in `~/.local/state`. */
  constructor(folder?: string) {
    const stateHome = process.env.XDG_STATE_HOME || join(homedir(), ".local", "state");
    this.#folder = resolve(folder ?? join(stateHome, "zeus"));
  }

  /** The bytes of the file. */
  read(name: string): Uint8Array | undefined {
    try {
      return readFileSync(this.locate(name));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
      throw error;
    }
  }

  /** Writes a new file through to the disk, and renames it over the old, so a crash leaves one or the other. */
  write(name: string, contents: string | Uint8Array): void {
    const draft = join(this.#folder, `.${randomUUID()}.tmp`);
    mkdirSync(this.#folder, { recursive: true });
    try {
      writeFileSync(draft, contents, { flush: true });
      renameSync(draft, this.locate(name));
    } finally {
      rmSync(draft, { force: true });
    }
  }

  /** The path of the file. What cannot be in a file's name is percent-encoded. */
  locate(name: string): string {
    return join(this.#folder, `${encodeURIComponent(name).replaceAll("*", "%2A")}.json`);
  }
}

export { FolderStore as DefaultStore };
