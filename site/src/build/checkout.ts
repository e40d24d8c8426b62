// What the site is made from: the files of the checkout that it lies in.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

/** The same folder whether this module runs from `src/build` or from `dist/build`. */
export const checkout: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The site's own sources. */
export const src: string = join(checkout, "site/src");

/** One entry of `exports`: a file, or a choice of entries by condition. */
type Target = string | { readonly [condition: string]: Target };

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly private?: boolean;
  readonly exports?: Readonly<Record<string, Target>>;
}

/** A published package. */
export interface Package {
  /** Its name on npm. */
  readonly name: string;
  /** Its name without the scope. */
  readonly slug: string;
  readonly version: string;
  readonly description: string;
  /** Its folder, from the root of the checkout. */
  readonly folder: string;
  /** The built declarations behind each specifier that it can be imported by. */
  readonly entries: readonly { readonly specifier: string; readonly declarations: string }[];
}

/** Whether there is anything at `path`, which is from the root of the checkout. */
export function exists(path: string): boolean {
  return existsSync(join(checkout, path));
}

/** The text of the file at such a path. */
export function read(path: string): string {
  return readFileSync(join(checkout, path), "utf8");
}

/** The published packages, in folder order. */
export function readPackages(): Package[] {
  const { references } = JSON.parse(read("tsconfig.json")) as { references: { path: string }[] };
  const folders = references.map(({ path }) => posix.normalize(path)).sort();
  return folders.flatMap((folder) => {
    const manifest = JSON.parse(read(`${folder}/package.json`)) as Manifest;
    if (manifest.private === true) return [];
    const { name, version, description, exports = {} } = manifest;
    const entries = Object.entries(exports).flatMap(([entry, target]) => {
      const module = defaultOf(target);
      if (!module?.endsWith(".js")) return [];
      const declarations = join(checkout, folder, module.replace(/\.js$/, ".d.ts"));
      return [{ specifier: posix.join(name, entry), declarations }];
    });
    return [{ name, slug: posix.basename(name), version, description, folder, entries }];
  });
}

function defaultOf(target: Target | undefined): string | undefined {
  return typeof target === "object" ? defaultOf(target.default) : target;
}
