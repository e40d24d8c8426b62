// The standard library in compiled Modula-3, against Map, Array and String in plain JavaScript.
// Usage: pnpm bench stdlib [WORKLOAD...]
import { fileURLToPath } from "node:url";
import { compile, load } from "@m3ts/codegen";
import { nodeFileSystem } from "@m3ts/quake/node";
import * as bindings from "@m3ts/stdlib/bindings";
import { formatDiagnostic } from "@m3ts/syntax";
import { Workspace } from "@m3ts/workspace";
import { race, report } from "./lib/measure.ts";
import * as peers from "./stdlib/workloads.ts";

const sizes: Record<keyof typeof peers, number> = {
  IntTable: 500_000,
  TextTable: 200_000,
  Sequence: 1_000_000,
  ArraySort: 200_000,
  Writing: 200_000,
  Formatting: 100_000,
  Lines: 200_000,
  Numbers: 100_000,
};

const path = fileURLToPath(new URL("stdlib/Workloads.i3", import.meta.url));
const workspace = new Workspace([path], { fs: nodeFileSystem });
const root = workspace.unitAt(path)!;
const exports = [workspace.check(root)];
const { compiled, errors } = compile(workspace.checker, workspace.link([root]), { exports });
if (compiled === undefined) throw new Error(errors.map(formatDiagnostic).join("\n"));
const { Workloads } = await load(compiled, { modules: { "@m3ts/stdlib/bindings": bindings } });

const chosen = process.argv.slice(2);
for (const [name, plain] of Object.entries(peers)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const modula3 = Workloads![name] as typeof plain;
  const n = sizes[name as keyof typeof peers];
  if (modula3(n) !== plain(n)) throw new Error(`${name} gives the wrong checksum`);
  report(`${name}, n = ${n}`, await race({ ours: () => modula3(n), peer: () => plain(n) }));
}
