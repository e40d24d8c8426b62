/**
 * The source files of the standard library, held in memory. An interface `X` is implemented by
 * the module in `X.m3` if there is such a file, and never by another.
 */
import { sources } from "./generated/sources.ts";

/** One interface, module or generic. */
export interface File {
  /** Such as `Text.i3`. No two files share a name. */
  readonly name: string;
  /** The name after a folder for its topic, such as `text/Text.i3`. */
  readonly path: string;
  /** Its contents, all ASCII. */
  readonly text: string;
  /** Whether it only serves other files here, and so has no place in a manual. */
  readonly hidden: boolean;
}

let byName: Map<string, File> | undefined;

function index(): Map<string, File> {
  return (byName ??= new Map(
    Object.entries(sources).map(([path, text]) => {
      const name = path.slice(path.indexOf("/") + 1);
      return [name, { name, path, text, hidden: path.startsWith("private/") }];
    }),
  ));
}

/** Returns the file called `name`, if there is one. */
export function get(name: string): File | undefined {
  return index().get(name);
}

/** Returns every file. */
export function all(): File[] {
  return [...index().values()];
}
