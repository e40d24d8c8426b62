import type { Unit, UnitKind } from "@m3ts/quake";

const kinds: Readonly<Record<string, UnitKind>> = {
  i3: "interface",
  m3: "module",
  ig: "genericInterface",
  mg: "genericModule",
};

/** The unit that a file's name promises, if it is the name of a source file. */
export function identify(path: string): Pick<Unit, "kind" | "name"> | undefined {
  const [, name, extension] = /([^/]+)\.([im][3g])$/.exec(path) ?? [];
  return name === undefined ? undefined : { kind: kinds[extension!]!, name };
}

export function isMakefile(path: string): boolean {
  return path.endsWith("/m3makefile");
}

/** Whether `path` is that of a unit of the standard library. */
export function isBuiltin(path: string): boolean {
  return path.startsWith("/<stdlib>/");
}

/** The last arc. */
export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
