import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { addedEdges } from "../scripts/dependencies/addedEdges.ts";
import { edges, reachable, shortName } from "../scripts/dependencies/edges.ts";
import { dependencyPage } from "../scripts/dependencies/page.ts";
import {
  packages,
  readManifest,
  root,
  runtimeDependencies,
  withDependencies,
} from "../scripts/lib/workspace.ts";

const all = packages();
const graph = edges(all);

/** The packages that the files under `folder` import, or whose files they look up. */
function importedPackages(folder: string) {
  const specifiers = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !file.startsWith("generated"))
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .flatMap((text) => [
      ...ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName),
      ...[...text.matchAll(/(?:require|meta|url\))\.resolve\(\s*["`](.+?)["`]/g)].map((m) => m[1]!),
    ]);
  return new Set(
    specifiers.flatMap((name) => /^(@[^/]+\/)?[\w-][^/:]*(?=\/|$)/.exec(name)?.[0] ?? []),
  );
}

test.each(all)("$folder declares exactly what it imports", ({ path, manifest }) => {
  const declared = Object.keys(runtimeDependencies(manifest)).filter(
    (n) => !n.startsWith("@types/"),
  );
  expect(new Set(declared)).toEqual(importedPackages(join(path, "src")));
});

test("there is no cycle", () => {
  expect(all.map(shortName).filter((name) => reachable(graph, name).has(name))).toEqual([]);
});

test("reasons are recorded for just the edges that the original lacks", () => {
  const lacking = graph.filter((edge) => edge.original === undefined);
  expect(new Set(lacking.map(({ from, to }) => `${from} -> ${to}`))).toEqual(
    new Set(addedEdges.flatMap(({ from, to }) => to.map((name) => `${from} -> ${name}`))),
  );
});

test("the base libraries need no third-party package", () => {
  const needed = all
    .filter(({ folder }) => /^packages\/(rtl|libm3|events)\b/.test(folder))
    .flatMap(({ manifest }) => Object.keys(runtimeDependencies(manifest)));
  expect(needed.filter((name) => !name.startsWith("@m3ts/"))).toEqual([]);
});

test("docs/dependencies.md shows today's graph", () => {
  expect(readFileSync(join(root, "docs/dependencies.md"), "utf8")).toBe(dependencyPage(all));
});

test("the root depends on just the third-party packages that the command needs", () => {
  const needed = withDependencies("@m3ts/tools")
    .flatMap(({ manifest }) => Object.entries(runtimeDependencies(manifest)))
    .filter(([name]) => !name.startsWith("@m3ts/"));
  expect(readManifest(root).dependencies).toEqual(Object.fromEntries(needed));
});
