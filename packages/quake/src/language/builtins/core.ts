import * as Pathname from "../../files/Pathname.ts";
import type { Machine } from "../Machine.ts";
import {
  builtin,
  Fault,
  flatten,
  ignored,
  isProcedure,
  mismatch,
  onTexts,
  toText,
  type Builtins,
  type Value,
} from "../values.ts";

/** Procedures that ask about values or steer evaluation. */
export function coreBuiltins(machine: Machine): Builtins {
  return {
    defined: onTexts((name) => machine.variables.isDefined(name)),
    empty: {
      ...builtin(1, ([value]) => typeof value !== "number" && size(value!) === 0),
      isQuick: true,
    },
    equal: builtin(2, ([a, b]) => a === b),
    len: { ...builtin(1, ([value]) => size(value!)), isQuick: true },
    // With no command line to keep short, the list never needs a file.
    arglist: builtin(2, ([, list]) => list),

    write: builtin(undefined, (args) => machine.sandbox.write(catenate(args))),
    error: builtin(undefined, (args) => {
      throw new Fault(catenate(args).trim());
    }),

    file: onTexts(() => machine.file),
    path: onTexts(() => Pathname.prefix(machine.file)),
    include: onTexts((path) => void machine.include(path)),
    quake: onTexts((code) => void machine.includeText(code, machine.file)),
    eval_func: onTexts((name) =>
      machine.call({ name, callee: machine.variables.get(name) ?? name, args: [] }),
    ),
    ...ignored(0, "TRACE_INSTR"),
  };
}

function size(value: Value): number {
  if (isProcedure(value)) throw mismatch("a string, an array or a table", value);
  if (typeof value === "number") return value;
  return value instanceof Map ? value.size : value.length;
}

function catenate(values: readonly Value[]): string {
  return values.flatMap(flatten).map(toText).join("");
}
