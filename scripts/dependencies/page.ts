import type { Package } from "../lib/workspace.ts";
import { addedEdges } from "./addedEdges.ts";
import { type Edge, edges, reachable, shortName } from "./edges.ts";

/** The text of `docs/dependencies.md`. */
export function dependencyPage(all: readonly Package[]): string {
  const graph = edges(all);
  const implied = ({ from, to }: Edge): boolean =>
    graph.some((other) => other.from === from && reachable(graph, other.to).has(to));
  const arrows = graph
    .filter((edge) => !implied(edge))
    .map(({ from, to, original }) => `  ${from} ${original === undefined ? "-.->" : "-->"} ${to}`);
  const rows = all.map((pkg) => {
    const needs = graph
      .filter(({ from }) => from === shortName(pkg))
      .map(({ to, original }) => (original === undefined ? `${to}\\*` : `${to} (${original})`));
    return `| [${shortName(pkg)}](../${pkg.folder}) | ${needs.join(", ")} |`;
  });
  const reasons = addedEdges.map(({ from, to, why }) => `| ${from} | ${to.join(", ")} | ${why} |`);

  return `# Package dependencies

Dependencies follow the IMPORTs of the original Modula-3 tree. A test checks that each package
declares exactly what it imports, that there is no cycle, and that an edge which the original lacks
has a reason. \`pnpm deps\` writes this page from the manifests and \`scripts/dependencies/\`.

The picture leaves out each edge that others imply. A dotted edge is one that the original lacks.

\`\`\`mermaid
graph TD
${[...all.map((pkg) => `  ${shortName(pkg)}`), ...arrows].join("\n")}
\`\`\`

## Every edge

| package | depends on (and an original IMPORT behind it) |
| --- | --- |
${rows.join("\n")}

## \\* Edges that the original lacks

| package | depends on | why |
| --- | --- | --- |
${reasons.join("\n")}
`;
}
