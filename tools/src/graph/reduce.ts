import { groupBy } from "../groupBy.ts";
import type { GraphEdge, ImportGraph } from "./ImportGraph.ts";

/** `graph` without the imports that follow from other edges. What reaches what stays the same. */
export function reduceGraph(graph: ImportGraph): ImportGraph {
  const outgoing = groupBy(graph.edges, (edge) => edge.from);
  const dropped = new Set<GraphEdge>();

  // Edges go one at a time, and each only if a path without it remains, so cycles survive too.
  const hasDetour = (edge: GraphEdge): boolean => {
    const reached = new Set([edge.from]);
    for (const node of reached) {
      for (const next of outgoing.get(node) ?? []) {
        if (next === edge || dropped.has(next)) continue;
        if (next.to === edge.to) return true;
        reached.add(next.to);
      }
    }
    return false;
  };
  for (const edge of graph.edges) if (edge.kind === "imports" && hasDetour(edge)) dropped.add(edge);
  return { ...graph, edges: graph.edges.filter((edge) => !dropped.has(edge)) };
}
