import { Machine } from "../Machine.ts";
import type { Sandbox } from "../Sandbox.ts";
import { coreBuiltins } from "./core.ts";
import { pathnameBuiltins } from "./pathnames.ts";
import { systemBuiltins } from "./system.ts";
import { textBuiltins } from "./texts.ts";

/** A machine that has the names of the language itself, and none of the builder's. */
export function newMachine(sandbox: Sandbox, file: string): Machine {
  const machine = new Machine(sandbox, file);
  machine.install({ TRUE: "TRUE", FALSE: "", CR: "\n", EOL: "\n", SL: "/" });
  for (const group of [
    coreBuiltins(machine),
    textBuiltins(machine),
    pathnameBuiltins(),
    systemBuiltins(sandbox),
  ]) {
    machine.install(group);
  }
  return machine;
}
