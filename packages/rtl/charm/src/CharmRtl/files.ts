// Away from RISC OS, a file's type is three hex digits after a comma in its name: `notes,fff`.
// These functions find that file by either `notes` or its whole name.

import { lstatSync, readdirSync, renameSync, rmdirSync, statSync, unlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** What a name stands for. An application is a directory whose name begins with `!`. */
export type ObjectType = "NotFound" | "File" | "Directory" | "Application";

/** The same in the catalogue's terms, where an application is an image. */
export type CatalogueInfo = "NotFound" | "File" | "Directory" | "Image";

const typeSuffix = /,([\da-f]{3})$/i;

/** `name` with no file type. */
export function withoutType(name: string): string {
  return name.replace(typeSuffix, "");
}

/** What `name` stands for. */
export function getType(name: string): ObjectType {
  const path = find(name);
  const stats = path === undefined ? undefined : ifPresent(() => statSync(path));
  if (stats === undefined) return "NotFound";
  if (!stats.isDirectory()) return "File";
  return basename(resolve(name)).startsWith("!") ? "Application" : "Directory";
}

/** What `name` stands for, in the catalogue's terms. */
export function getCatalogueInfo(name: string): CatalogueInfo {
  const type = getType(name);
  return type === "Application" ? "Image" : type;
}

/** The type of the file `name`, from 0 to 0xfff; `undefined` if it has none. */
export function getFileType(name: string): number | undefined {
  const digits = typeSuffix.exec(findFile(name))?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

/** Gives the file `name` a type from 0 to 0xfff, and returns its new path. It overwrites nothing. */
export function setType(name: string, type: number): string {
  if ((type & 0xfff) !== type) throw new RangeError(`a file type is from 0 to 0xfff, not ${type}`);
  const from = findFile(name);
  if (getFileType(from) === type) return from;
  const to = `${withoutType(from)},${type.toString(16).padStart(3, "0")}`;
  if (exists(to)) throw new Error(`cannot set the type of ${from}: ${to} already exists`);
  renameSync(from, to);
  return to;
}

/** Deletes the file or empty directory `name`. */
export function deleteFile(name: string): void {
  const path = find(name) ?? name;
  if (lstatSync(path).isDirectory()) rmdirSync(path);
  else unlinkSync(path);
}

function findFile(name: string): string {
  const path = find(name) ?? name;
  if (statSync(path).isDirectory())
    throw new Error(`${path} is a directory, and so has no file type`);
  return path;
}

/** The path of the entry called `name`, or else of the one file that is `name` and a type. */
function find(name: string): string | undefined {
  if (exists(name)) return name;
  const [directory, leaf] = [dirname(name), basename(name)];
  const typed = (ifPresent(() => readdirSync(directory, { withFileTypes: true })) ?? [])
    .filter((entry) => !entry.isDirectory() && withoutType(entry.name) === leaf)
    .map((entry) => join(directory, entry.name));
  if (typed.length > 1) throw new Error(`${name} could be any of ${typed.sort().join(" and ")}`);
  return typed[0];
}

function exists(path: string): boolean {
  return ifPresent(() => lstatSync(path)) !== undefined;
}

/** `undefined` if `look` finds nothing there. Any other failure, such as a refusal, is thrown. */
function ifPresent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}
