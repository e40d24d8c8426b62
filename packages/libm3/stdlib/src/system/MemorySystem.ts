import { Text } from "@m3ts/m3core";
import { fail } from "./errors.ts";
import { MemoryFile, memoryPipe } from "./memoryFiles.ts";
import type { Child, OpenFile, Status, System, WriteOptions } from "./System.ts";

class Directory {
  readonly entries = new Map<string, Entry>();
  modificationTime = Date.now() / 1000;

  status(): Status {
    return { type: "Directory", modificationTime: this.modificationTime, size: 0, mode: 0o755 };
  }
}

type Entry = Directory | MemoryFile;

/** Where a path leads. */
interface Place {
  /** The directory that has the entry, or would. The root has none. */
  readonly parent: Directory | undefined;
  readonly name: string;
  readonly entry: Entry | undefined;
  readonly path: string;
}

/**
 * A file system that exists only in memory, for browsers and tests. It fails as Linux does.
 * Programs start at its root. It has pipes, but no links and no other processes.
 */
export class MemorySystem implements System {
  /** Always 1. */
  readonly processId = 1;
  readonly #root = new Directory();

  /** Starts with `files`, keyed by path. Strings are stored as UTF-8. */
  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    for (const [name, contents] of Object.entries(files)) {
      const path = Text.fromUnicode(`/${name}`);
      for (let slash = 0; (slash = path.indexOf("/", slash + 1)) > 0;) {
        const folder = path.slice(0, slash);
        if (this.#locate(folder).entry === undefined) this.createDirectory(folder);
      }
      const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
      this.open(path, { create: "Ok", truncate: true, mode: 0o644 }).write(bytes);
    }
  }

  /** Returns a copy of every file, keyed as the constructor's are, by its path from the root. */
  files(): Record<string, Uint8Array> {
    const found: [string, Uint8Array][] = [];
    const visit = (directory: Directory, prefix: string): void => {
      for (const [name, entry] of directory.entries) {
        if (entry instanceof Directory) visit(entry, `${prefix}${name}/`);
        else found.push([Text.toUnicode(prefix + name), entry.bytes.slice()]);
      }
    };
    visit(this.#root, "");
    return Object.fromEntries(found);
  }

  /** Returns `"/"`. */
  workingDirectory(): string {
    return "/";
  }

  /** See `System`. */
  open(path: string, options?: WriteOptions): OpenFile {
    const { parent, name, entry } = this.#locate(path);
    if (entry === undefined) {
      if (options === undefined || options.create === "Never") fail("ENOENT");
      if (path.endsWith("/")) fail("EISDIR");
      const file = new MemoryFile(options.mode & ~0o022);
      parent!.entries.set(name, file);
      return file.open(true);
    }
    if (options?.create === "Always") fail("EEXIST");
    if (entry instanceof Directory) fail("EISDIR");
    if (options && !(entry.mode & 0o200)) fail("EACCES");
    if (options?.truncate) entry.truncate();
    return entry.open(options !== undefined);
  }

  /** See `System`. */
  status(path: string): Status {
    return this.#find(path).entry.status();
  }

  /** See `System`. */
  realPath(path: string): string {
    return this.#find(path).path;
  }

  /** See `System`. */
  list(path: string): string[] {
    const { entry } = this.#find(path);
    return entry instanceof Directory ? [...entry.entries.keys()] : fail("ENOTDIR");
  }

  /** See `System`. */
  setModificationTime(path: string, time: number): void {
    this.#find(path).entry.modificationTime = time;
  }

  /** See `System`. */
  rename(from: string, to: string): void {
    const [source, target] = [this.#locate(from), this.#locate(to)];
    if (source.entry === undefined) fail("ENOENT");
    if (source.entry === target.entry) return;
    if (source.parent === undefined || target.parent === undefined) fail("EBUSY");
    if (target.path.startsWith(`${source.path}/`)) fail("EINVAL");
    if (source.path.startsWith(`${target.path}/`)) fail("ENOTEMPTY");
    if (target.entry !== undefined) {
      if (source.entry instanceof Directory) this.deleteDirectory(to);
      else this.deleteFile(to);
    }
    source.parent.entries.delete(source.name);
    target.parent.entries.set(target.name, source.entry);
  }

  /** See `System`. */
  deleteFile(path: string): void {
    const { parent, name, entry } = this.#find(path);
    if (entry instanceof Directory) fail("EISDIR");
    parent!.entries.delete(name);
  }

  /** See `System`. */
  createDirectory(path: string): void {
    const { parent, name, entry } = this.#locate(path);
    if (entry !== undefined) fail("EEXIST");
    parent!.entries.set(name, new Directory());
  }

  /** See `System`. */
  deleteDirectory(path: string): void {
    const { parent, name } = this.#find(path);
    if (parent === undefined) fail("EBUSY");
    if (this.list(path).length > 0) fail("ENOTEMPTY");
    parent.entries.delete(name);
  }

  /** See `System`. */
  pipe(): [reader: OpenFile, writer: OpenFile] {
    return memoryPipe();
  }

  /** Fails with `ENOSYS`. */
  spawn(): Child {
    fail("ENOSYS");
  }

  #find(path: string): Place & { readonly entry: Entry } {
    const place = this.#locate(path);
    return { ...place, entry: place.entry ?? fail("ENOENT") };
  }

  /** Follows `path`, of which only the last arc may be missing. */
  #locate(path: string): Place {
    const names: string[] = [];
    const trail: (Entry | undefined)[] = [this.#root];
    for (const arc of path.split("/")) {
      const here = trail.at(-1);
      if (here instanceof MemoryFile) fail("ENOTDIR");
      if (arc === "") continue;
      if (here === undefined) fail("ENOENT");
      if (arc === "..") {
        if (names.pop() !== undefined) trail.pop();
      } else if (arc !== ".") {
        names.push(arc);
        trail.push(here.entries.get(arc));
      }
    }
    const parent = trail.at(-2) as Directory | undefined;
    return { parent, name: names.at(-1) ?? "", entry: trail.at(-1), path: `/${names.join("/")}` };
  }
}
