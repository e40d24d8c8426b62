import { compile, type Compiled } from "@m3ts/codegen";
import { MemoryFileSystem } from "@m3ts/quake";
import { type Diagnostic, formatDiagnostic } from "@m3ts/syntax";
import { Workspace } from "@m3ts/workspace";
import type { File } from "../Program.ts";

/** The program that `files` make, or else the reasons that they make none, as `m3 run` words them. */
export function compileFiles(files: readonly File[]): Compiled | string {
  const fs = new MemoryFileSystem(Object.fromEntries(files.map(({ name, text }) => [name, text])));
  const workspace = new Workspace(["/"], { fs, nameOf: (path) => path.replace(/^\//, "") });
  const faults = [...workspace.diagnoseAll()].flatMap((step) => step.diagnostics);
  const errors = faults.filter(({ severity }) => severity === "error");
  if (errors.length > 0) return report(errors);

  const mains = workspace.mainModules();
  if (mains.length === 0) return 'No module is "MODULE Main" or says "EXPORTS Main".\n';
  if (mains.length > 1)
    return `Only one module may export Main: ${mains.map(({ name }) => name).join(" and ")} do.\n`;
  const { units, more } = workspace.linkLazily(mains);
  const { compiled, errors: late } = compile(workspace.checker, units, { more });
  if (compiled === undefined) return report(late);

  const foreign = compiled.imports.find(({ module }) => !module.startsWith("@m3ts/"));
  if (foreign === undefined) return compiled;
  return `The playground cannot import "${foreign.module}" for the EXTERNAL ${foreign.name}; m3 run can.\n`;
}

function report(errors: readonly Diagnostic[]): string {
  return errors.map((error) => `${formatDiagnostic(error).trimEnd()}\n`).join("");
}
