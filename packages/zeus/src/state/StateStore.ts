import { decodeText } from "@m3ts/rw";

/** Where a panel keeps its state: texts by name. Its methods throw if they cannot do their job. */
export interface StateStore {
  /** The contents of `name`, or `undefined` if there is no such thing. */
  read(name: string): string | Uint8Array | undefined;
  /** Replaces the contents of `name`, wholly or not at all. */
  write(name: string, contents: string | Uint8Array): void;
  /** Where a user would find `name`. */
  locate(name: string): string;
}

/** A store that lasts as long as the object does: for tests, and for panels that should start afresh. */
export class MemoryStore implements StateStore {
  /** Everything that was written. */
  readonly contents: Map<string, string | Uint8Array> = new Map();

  /** The contents of `name`. */
  read(name: string): string | Uint8Array | undefined {
    return this.contents.get(name);
  }

  /** Sets the contents of `name`. */
  write(name: string, contents: string | Uint8Array): void {
    this.contents.set(name, contents);
  }

  /** Just `name`. */
  locate(name: string): string {
    return name;
  }
}

/** The text of `contents`, in whatever encoding it was saved. */
export function textOf(contents: string | Uint8Array): string {
  return typeof contents === "string" ? contents : decodeText(contents);
}
