import type { Font } from "@m3ts/trestle";
import type { TypeinVBT } from "../text/TypeinVBT.ts";
import { ListVBT } from "./ListVBT.ts";
import { TextPainter } from "./Painter.ts";
import { MultiSelector } from "./Selector.ts";

/** Something in a directory. */
export interface FileEntry {
  /** Its name there. */
  readonly name: string;
  /** Whether it is a directory itself. */
  readonly isDirectory: boolean;
}

/** What a file browser looks at. Paths start at the root, `/`, and have no `.` or `..` in them. */
export interface FileSystem {
  /** What is in `directory`, in any order. It throws or rejects if that cannot be read. */
  list(directory: string): Iterable<FileEntry> | Promise<Iterable<FileEntry>>;
}

/** What a file browser shows, and who hears from it. */
export interface FileBrowserOptions {
  /** Where it starts; the root unless given. */
  readonly directory?: string | undefined;
  /** Shows only files with one of these extensions; `""` stands for none. */
  readonly suffixes?: readonly string[] | undefined;
  /** Refuses the name of a file that does not exist. */
  readonly readOnly?: boolean | undefined;
  /** `Font.builtIn` unless given. */
  readonly font?: Font.T | undefined;
  /** Its name for assistive technology. */
  readonly label?: string | undefined;
  /** Called when the user opens the file `path`. */
  readonly onOpen?: ((path: string) => void) | undefined;
  /** Called when `path` cannot be shown. Without it, the window system reports the error. */
  readonly onError?: ((error: unknown, path: string) => void) | undefined;
}

/** A list of the files in a directory. Activating a directory goes into it, and a file opens it. */
export class FileBrowserVBT extends ListVBT<FileEntry> {
  /** Called when the user opens the file `path`. */
  onOpen: ((path: string) => void) | undefined;
  readonly #fs: FileSystem;
  readonly #options: FileBrowserOptions;
  readonly #watchers = new Set<() => void>();
  #helper: TypeinVBT | undefined;
  #directory = "/";
  /** A name that was given, whether or not the directory has it. */
  #named: string | undefined;
  /** Counts requests, so that a slow listing does not replace a later one. */
  #requests = 0;
  /** Settles once the first directory is shown, or has failed. */
  readonly ready: Promise<void>;

  /** Makes a browser of `fs`. */
  constructor(fs: FileSystem, options: FileBrowserOptions = {}) {
    const text = (entry: FileEntry): string => entry.name + (entry.isDirectory ? "/" : "");
    const painter = new TextPainter({ font: options.font, text });
    super({ painter, selector: new MultiSelector(), label: options.label ?? "Files" });
    [this.#fs, this.#options, this.onOpen] = [fs, options, options.onOpen];
    this.onSelect = () => {
      this.#named = undefined;
      this.#announce();
    };
    this.onActivate = (cell) => void this.open(this.getValue(cell)!.name);
    this.ready = this.show(options.directory ?? "/");
  }

  /** The directory that is shown. */
  getDir(): string {
    return this.#directory;
  }

  /** The paths that are selected or, failing that, the one that was named. */
  getFiles(): string[] {
    const names = this.getAllSelected().map((cell) => this.getValue(cell)!.name);
    if (names.length === 0 && this.#named !== undefined) names.push(this.#named);
    return names.map((name) => resolve(this.#directory, name));
  }

  /** The path in the helper, unless that is just the directory; without one, the first of `getFiles`. */
  getFile(): string | undefined {
    if (this.#helper === undefined) return this.getFiles()[0];
    const typed = resolve(this.#directory, this.#helper.getText());
    return typed === this.#directory ? undefined : typed;
  }

  /** Makes `helper` show the current path, and open the one that the user enters in it. */
  setHelper(helper: TypeinVBT): void {
    this.#helper = helper;
    helper.action = (path) => void this.open(path);
    this.#announce();
  }

  /**
   * Shows `path`, which may be relative: a directory, or a file within its directory. Rejects, and
   * changes nothing, if that cannot be done. Resolves to whether it names a file.
   */
  async set(path: string): Promise<boolean> {
    const [full, request] = [resolve(this.#directory, path), ++this.#requests];
    const [parent, name] = [resolve(full, ".."), full.slice(full.lastIndexOf("/") + 1)];
    let [directory, entries] = [full, [] as FileEntry[]];
    try {
      entries = [...(await this.#fs.list(full))];
    } catch (error) {
      if (full === "/" || path.endsWith("/")) throw error;
      [directory, entries] = [parent, [...(await this.#fs.list(parent))]];
      const found = entries.find((entry) => entry.name === name);
      if (found?.isDirectory) throw error;
      if (!found && this.#options.readOnly)
        throw new Error(`There is no file ${full}.`, { cause: error });
    }
    if (request !== this.#requests) return false;
    this.#show(directory, entries, directory === full ? undefined : name);
    return directory !== full;
  }

  /** Like `set`, but a failure goes to `onError`. */
  show(path: string): Promise<void> {
    return this.#attempt(path, () => this.set(path));
  }

  /** Does what activating `path` does: shows it, and calls `onOpen` if it is a file. */
  open(path: string): Promise<void> {
    return this.#attempt(path, async () => {
      const full = resolve(this.#directory, path);
      const listed = this.getFiles().includes(full) && this.#isListedFile(path);
      if (listed || (await this.set(path))) this.onOpen?.(full);
    });
  }

  /** Lists the directory again, keeping the first selected file. */
  async refresh(): Promise<void> {
    const [cell, { lo }] = [this.getFirstSelected(), this.visibleCells];
    const [directory, request] = [this.#directory, ++this.#requests];
    const name = cell === undefined ? this.#named : this.getValue(cell)!.name;
    const entries = [...(await this.#fs.list(directory))];
    if (request !== this.#requests) return;
    this.#show(directory, entries, name);
    this.scrollTo(lo);
  }

  /** Calls `changed` after each change of directory or selection, until the result is called. */
  watch(changed: () => void): () => void {
    this.#watchers.add(changed);
    return () => void this.#watchers.delete(changed);
  }

  #isListedFile(name: string): boolean {
    const entries = this.getAllSelected().map((cell) => this.getValue(cell)!);
    return entries.some((entry) => entry.name === name && !entry.isDirectory);
  }

  #show(directory: string, entries: readonly FileEntry[], name: string | undefined): void {
    const { compare } = new Intl.Collator("en", { numeric: true });
    const shown = entries
      .filter(
        (entry) => !/^\.\.?$/.test(entry.name) && (entry.isDirectory || this.#admits(entry.name)),
      )
      .sort((a, b) => Number(b.isDirectory) - Number(a.isDirectory) || compare(a.name, b.name));
    if (directory !== "/") shown.unshift({ name: "..", isDirectory: true });
    [this.#directory, this.#named] = [directory, name];
    this.setValues(shown);
    const cell = shown.findIndex((entry) => entry.name === name);
    this.selectOnly(cell);
    this.scrollToShow(cell);
    this.#announce();
  }

  #admits(name: string): boolean {
    const { suffixes = [] } = this.#options;
    const matches = (suffix: string): boolean =>
      suffix === "" ? !name.includes(".", 1) : name.endsWith(`.${suffix.replace(/^\./, "")}`);
    return suffixes.length === 0 || suffixes.some(matches);
  }

  #announce(): void {
    const chosen = this.getValue(this.getFirstSelected() ?? -1);
    const name = (chosen?.isDirectory ? undefined : chosen?.name) ?? this.#named ?? "";
    this.#helper?.setText(this.#directory.replace(/\/?$/, "/") + name);
    this.#helper?.seek(this.#helper.length);
    for (const changed of this.#watchers) changed();
  }

  async #attempt(path: string, act: () => Promise<unknown>): Promise<void> {
    try {
      await act();
    } catch (error) {
      if (this.#options.onError) this.#options.onError(error, resolve(this.#directory, path));
      else this.trestle?.report(error, this, "open");
    }
  }
}

/** `path` from the root, where a relative one starts at `directory`. */
function resolve(directory: string, path: string): string {
  const names: string[] = [];
  for (const name of (path.startsWith("/") ? path : `${directory}/${path}`).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}
