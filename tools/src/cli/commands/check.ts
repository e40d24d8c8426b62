import { parse } from "@m3ts/syntax";
import type { Finding } from "@m3ts/workspace";
import { CheckReport } from "../../check/CheckReport.ts";
import { count } from "../../count.ts";
import { findSources } from "../../findSources.ts";
import { openWorkspace, type ProjectFlags } from "../../openWorkspace.ts";
import { readSource } from "../../readSource.ts";
import { Exit } from "../exit.ts";
import { Reporter } from "../Reporter.ts";
import { printable, type Terminal } from "../Terminal.ts";

/** The flags of `m3 check`. */
export interface CheckFlags extends ProjectFlags {
  readonly syntaxOnly?: boolean;
  readonly format: "text" | "json";
  readonly warnings: boolean;
}

/** `m3 check`. */
export function check(paths: readonly string[], flags: CheckFlags, terminal: Terminal): number {
  const { total, findings } = flags.syntaxOnly ? parseFiles(paths) : checkProject(paths, flags);
  const reporter = new Reporter(terminal);
  const report = new CheckReport();
  for (const finding of findings) {
    const diagnostics = finding.diagnostics.filter(
      ({ severity }) => flags.warnings || severity === "error",
    );
    report.add({ ...finding, diagnostics });
    if (flags.format === "text") reporter.report(diagnostics);
    if (flags.syntaxOnly || finding.unit !== undefined) report.files++;
    terminal.progress(flags.syntaxOnly ? "Parsing" : "Checking", report.files, total);
  }

  if (flags.format === "json") terminal.print(`${JSON.stringify(report, undefined, 2)}\n`);
  else terminal.say(summary(report, flags, reporter.tally));
  return report.errors > 0 ? Exit.errors : Exit.clean;
}

/** Work that is done as its findings are asked for. */
interface Job {
  /** How many files it will go through. */
  readonly total: number;
  readonly findings: Iterable<Finding>;
}

function parseFiles(paths: readonly string[]): Job {
  const files = findSources(paths);
  function* findings(): Generator<Finding> {
    for (const file of files)
      yield {
        package: undefined,
        unit: undefined,
        diagnostics: parse(readSource(file)).diagnostics,
      };
  }
  return { total: files.length, findings: findings() };
}

function checkProject(paths: readonly string[], flags: ProjectFlags): Job {
  const workspace = openWorkspace(paths, flags);
  return { total: workspace.project.units.length, findings: workspace.diagnoseAll() };
}

function summary(
  { files, packages }: CheckReport,
  { syntaxOnly }: CheckFlags,
  tally: string,
): string {
  if (syntaxOnly) return `Checked the syntax of ${count(files, "file")}: ${tally}.`;
  const names = (chosen: typeof packages): string =>
    chosen.map(({ name }) => printable(name)).join(", ");
  const faulty = packages.filter(({ errors }) => errors > 0);
  const partial = packages.filter(({ complete }) => !complete);
  const isTree = packages.length > 1;
  const lines = [
    `Checked ${count(files, "unit")}${isTree ? ` in ${count(packages.length, "package")}` : ""}: ${tally}.`,
  ];
  if (isTree && faulty.length > 0) lines.push(`With errors: ${names(faulty)}.`);
  if (partial.length > 0)
    lines.push(`Only parsed, because an m3makefile failed: ${names(partial)}.`);
  return lines.join("\n");
}
