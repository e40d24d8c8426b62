import {
  builtin,
  flatten,
  onTexts,
  toText,
  type Builtin,
  type Builtins,
} from "../language/values.ts";
import type { Builder } from "./Builder.ts";

/** An instance to make: its name, its generic, and the interfaces that are its arguments. */
type Instance = readonly [name: string, generic: string, ...args: string[]];

/** The interfaces that one call of a template makes, and the module that implements the first. */
interface Instances {
  readonly interfaces: readonly Instance[];
  readonly moduleArgs: readonly string[];
}

/** The usual case: one interface, and a module with the same arguments. */
function simple(name: string, generic: string, ...args: string[]): Instances {
  return { interfaces: [[name, generic, ...args]], moduleArgs: args };
}

/** The templates of the built-in library. A real libm3 brings its own. */
const templates: Readonly<Record<string, (...args: string[]) => Instances>> = {
  List: (name, element) => simple(`${name}List`, "List", element),
  List_sort: (name, element) => ({
    interfaces: [[`${name}ListSort`, "ListSort", element, `${name}List`]],
    moduleArgs: [element],
  }),
  Array_sort: (name, element) => simple(`${name}ArraySort`, "ArraySort", element),
  Table: (name, key, value) => simple(`${name}Tbl`, "Table", key, value),
  Sorted_table: (name, key, value) => ({
    interfaces: [[`Sorted${name}Tbl`, "SortedTable", key, `${name}Tbl`]],
    moduleArgs: [key, value, `${name}Tbl`],
  }),
  Sequence: (name, element) => ({
    interfaces: [
      [`${name}Seq`, "Sequence", element],
      [`${name}SeqRep`, "SequenceRep", element, `${name}Seq`],
    ],
    moduleArgs: [element, `${name}Seq`, `${name}SeqRep`],
  }),
  Pqueue: (name, priority) => ({
    interfaces: [
      [`${name}PQ`, "PQueue", priority],
      [`${name}PQRep`, "PQueueRep", `${name}PQ`],
    ],
    moduleArgs: [priority, `${name}PQ`, `${name}PQRep`],
  }),
};

function instantiate(
  builder: Builder,
  kind: "interface" | "module",
  [name, generic, ...args]: Instance,
  visible: boolean,
): void {
  const text = `${kind.toUpperCase()} ${name} = ${generic} (${args.join(", ")}) END ${name}.\n`;
  builder.generate(kind, name, visible, text);
}

/** The procedures that templates instantiate generics with. */
export function genericBuiltins(builder: Builder): Builtins {
  const primitive = (kind: "interface" | "module", arity: number): Builtin =>
    builtin(arity, ([name, generic, args, hidden]) => {
      const instance: Instance = [toText(name!), toText(generic!), ...flatten(args!).map(toText)];
      instantiate(builder, kind, instance, hidden === "");
    });
  return {
    build_generic_intf: primitive("interface", 4),
    build_generic_impl: primitive("module", 3),
  };
}

/** What importing the built-in library defines. Before that they can be called, but are not `defined`. */
export function standardTemplates(builder: Builder): Builtins {
  const builtins: Record<string, Builtin> = {};
  for (const [name, expand] of Object.entries(templates)) {
    for (const visible of [true, false]) {
      const { run } = onTexts((...args) => {
        const { interfaces, moduleArgs } = expand(...args);
        for (const instance of interfaces) instantiate(builder, "interface", instance, visible);
        const [instance, generic] = interfaces[0]!;
        instantiate(builder, "module", [instance, generic, ...moduleArgs], false);
      });
      builtins[visible ? name : name.toLowerCase()] = builtin(expand.length, run);
    }
  }
  return builtins;
}
