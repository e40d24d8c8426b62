import { writeFileSync } from "node:fs";
import { graphToDot, graphToSvg } from "../../graph/draw.ts";
import { type GraphOptions, importGraph } from "../../graph/ImportGraph.ts";
import { reduceGraph } from "../../graph/reduce.ts";
import { attempt } from "../../InputError.ts";
import { Reporter } from "../Reporter.ts";
import type { Terminal } from "../Terminal.ts";

/** The flags of `m3 graph`. */
export interface GraphFlags extends Pick<GraphOptions, "by" | "interfacesOnly" | "external"> {
  readonly format?: "svg" | "dot" | "json";
  readonly reduce?: boolean;
  readonly out?: string;
}

/** `m3 graph`. */
export async function graph(
  paths: readonly string[],
  flags: GraphFlags,
  terminal: Terminal,
): Promise<number> {
  const { out, format = /\.(dot|json)$/.exec(out ?? "")?.[1] ?? "svg" } = flags;
  const reporter = new Reporter(terminal);
  const found = importGraph(paths, { ...flags, progress: terminal.progress.bind(terminal) });
  reporter.report(found.diagnostics);

  const shown = flags.reduce ? reduceGraph(found.graph) : found.graph;
  const text =
    format === "svg"
      ? await graphToSvg(shown)
      : format === "dot"
        ? graphToDot(shown)
        : `${JSON.stringify(shown, undefined, 2)}\n`;
  if (out === undefined) terminal.print(text);
  else attempt(`write ${out}`, () => writeFileSync(out, text));
  return reporter.exitCode;
}
