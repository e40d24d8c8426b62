import { parse } from "@m3ts/syntax";
import { count } from "../../count.ts";
import { findSources } from "../../findSources.ts";
import { readSource } from "../../readSource.ts";
import { Reporter } from "../Reporter.ts";
import type { Terminal } from "../Terminal.ts";

/** `m3 check --syntax-only`. */
export function check(paths: readonly string[], terminal: Terminal): number {
  const reporter = new Reporter(terminal);
  const files = findSources(paths);
  files.forEach((file, done) => {
    terminal.progress("Parsing", done, files.length);
    reporter.report(parse(readSource(file)).diagnostics);
  });
  terminal.say(`Checked the syntax of ${count(files.length, "file")}: ${reporter.tally}.`);
  return reporter.exitCode;
}
