// Resources are the named files that a program brings with it. They are found along a search path.
import { decodeText } from "@m3ts/rw";

/** What a resource holds. */
export type Contents = string | Uint8Array;

/** A place to look: a bundle of resources by name, or a function that returns one if it has it. */
export type Source = Readonly<Record<string, Contents>> | ((name: string) => Contents | undefined);

/** Places to look, in order. */
export type Path = readonly Source[];

/** No place on the path has a resource. */
export class NotFound extends Error {
  /** `"Rsrc.NotFound"`. */
  override readonly name = "Rsrc.NotFound";
  /** The name that was looked for. */
  readonly resource: string;

  /** Makes the error for `resource`. */
  constructor(resource: string) {
    super(`there is no resource ${JSON.stringify(resource)}`);
    this.resource = resource;
  }
}

/** The bytes of the first resource called `name`; those of a string are its UTF-8. */
export function open(name: string, path: Path): Uint8Array {
  const contents = find(name, path);
  return typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
}

/** The text of the first resource called `name`, whether UTF-8, UTF-16 or Latin-1, with `\n` line ends. */
export function get(name: string, path: Path): string {
  const contents = find(name, path);
  const text =
    typeof contents === "string" ? contents.replace(/^\uFEFF/, "") : decodeText(contents);
  return text.replace(/\r\n?/g, "\n");
}

/** The path of those of `sources` that are given. */
export function buildPath(...sources: (Source | undefined)[]): Path {
  return sources.filter((source) => source !== undefined);
}

function find(name: string, path: Path): Contents {
  for (const source of path) {
    if (typeof source === "string") {
      throw new TypeError(
        'A path holds bundles and functions. For a folder, use directory() from "@m3ts/formsvbt/node".',
      );
    }
    if (typeof source !== "function" && !Object.hasOwn(source, name)) continue;
    const contents = typeof source === "function" ? source(name) : source[name];
    if (contents !== undefined) return contents;
  }
  throw new NotFound(name);
}
