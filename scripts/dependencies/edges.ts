import type { Package } from "../lib/workspace.ts";
import { runtimeDependencies } from "../lib/workspace.ts";
import originalImports from "./original-imports.json" with { type: "json" };

const scope = "@m3ts/";

/**
 * For each package, the original interfaces that it holds, and the names that each one's interface
 * and module import. The lists of supporting interfaces leave out the names that no package holds.
 */
const held: Readonly<Record<string, Readonly<Record<string, string>>>> = originalImports;

/** One package's dependency on another, with the names short of their scope. */
export interface Edge {
  readonly from: string;
  readonly to: string;
  /** An IMPORT of the original tree that runs between the two, if there is one. */
  readonly original: string | undefined;
}

/** A package's name without its scope. */
export function shortName(pkg: Package): string {
  return pkg.manifest.name.slice(scope.length);
}

/** The dependencies that `all` declare on one another. */
export function edges(all: readonly Package[]): Edge[] {
  return all.flatMap((pkg) =>
    Object.keys(runtimeDependencies(pkg.manifest))
      .filter((name) => name.startsWith(scope))
      .map((name) => {
        const [from, to] = [shortName(pkg), name.slice(scope.length)];
        return { from, to, original: originalImport(from, to) };
      }),
  );
}

/** The packages that `start` needs, directly or not. It holds `start` only if there is a cycle. */
export function reachable(graph: readonly Edge[], start: string): Set<string> {
  const next = (name: string): string[] => graph.filter((e) => e.from === name).map((e) => e.to);
  const found = new Set(next(start));
  for (const name of found) for (const further of next(name)) found.add(further);
  return found;
}

function originalImport(from: string, to: string): string | undefined {
  for (const [importer, names] of Object.entries(held[from] ?? {})) {
    const imported = names.split(" ").find((name) => Object.hasOwn(held[to] ?? {}, name));
    if (imported !== undefined) return `${importer} imports ${imported}`;
  }
  return undefined;
}
