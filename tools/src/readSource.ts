import { readFileSync, statSync } from "node:fs";
import { SourceFile } from "@m3ts/syntax";
import { attempt, InputError } from "./InputError.ts";

/** The size of the largest file that is read: 64 MiB, eighty times the largest in CM3. */
const maxBytes = 2 ** 26;

/**
 * The file at `path`, in whatever encoding it has.
 *
 * @throws InputError if it cannot be read, or is too large.
 */
export function readSource(path: string): SourceFile {
  return attempt(`read ${path}`, () => {
    if (statSync(path).size > maxBytes) throw new InputError(`${path} is larger than 64 MiB`);
    return SourceFile.decode(path, readFileSync(path));
  });
}
