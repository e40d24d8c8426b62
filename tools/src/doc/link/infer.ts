// The part of documentation that needs the checker. Its complaints are for `m3 check` to report:
// here, a declaration that it cannot work out simply goes without.
import type { UnitKind } from "@m3ts/quake";
import { type CheckedUnit, Checker, typeToText, valueToText } from "@m3ts/sem";
import { Stdlib } from "@m3ts/stdlib";
import { type CompilationUnit, parse, SourceFile } from "@m3ts/syntax";
import { idsOf } from "@m3ts/syntax/doc";
import type { Catalog } from "../../catalog/Catalog.ts";
import { builtinDirectory } from "../../catalog/gather.ts";
import { extensions } from "../../catalog/shelve.ts";
import type { Progress } from "../../Progress.ts";
import type { Draft, Signature } from "../extract/Draft.ts";
import { implicitIn } from "../extract/implicit.ts";
import type { Unit } from "./Scopes.ts";

/** What the checker has worked out about a declaration. */
export interface Inference {
  readonly type: Signature | undefined;
  readonly value: string | undefined;
}

/** The types and values that the interfaces of `catalog` leave implicit, by unit and by name. */
export function infer(
  catalog: Catalog<Draft>,
  progress: Progress | undefined,
): Map<Unit, Map<string, Inference>> {
  const trees = new Map<Unit | string, CompilationUnit>();
  const units = new Map<SourceFile, Unit>();
  const treeOf = (unit: Unit): CompilationUnit => {
    if (!trees.has(unit)) trees.set(unit, parse(unit.source));
    units.set(unit.source, unit);
    return trees.get(unit)!;
  };
  const builtin = (file: string): CompilationUnit | undefined => {
    const found = trees.has(file) ? undefined : Stdlib.get(file);
    if (found)
      trees.set(file, parse(new SourceFile(`${builtinDirectory}/${found.path}`, found.text)));
    return trees.get(file);
  };
  /** Names mean what the links say they mean, and failing that, what the standard library has. */
  const find = (
    kind: UnitKind,
    name: string,
    importer: CompilationUnit,
  ): CompilationUnit | undefined => {
    const from = units.get(importer.source);
    const found = from ? catalog.find(kind, name, from) : catalog.builtin(kind, name);
    return found ? treeOf(found) : builtin(name + extensions[kind]);
  };

  const checker = new Checker({ find });
  const wanted = catalog.entries.filter((unit) => {
    const { kind, instanceOf } = unit.header;
    const body = instanceOf ? catalog.find("genericInterface", instanceOf.generic, unit) : unit;
    return kind === "interface" && body?.data.isImplicit === true;
  });
  return new Map(
    wanted.map((unit, done) => {
      progress?.("Checking", done + 1, wanted.length);
      return [unit, inferencesOf(checker.declare(treeOf(unit)))];
    }),
  );
}

function inferencesOf(unit: CheckedUnit): Map<string, Inference> {
  const inferences = new Map<string, Inference>();
  for (const decl of unit.block?.decls ?? []) {
    const implicit = implicitIn(decl);
    for (const id of implicit ? idsOf(decl) : []) {
      const type = id.kind === "ConstId" || id.kind === "VarId" ? id.smTypeSpec : undefined;
      const written = type ? typeToText(type, unit) : "?";
      if (type === undefined || written.includes("?")) continue;
      // The value of a procedure constant is its name, which the declaration has.
      const value = id.kind === "ConstId" && type.kind !== "Procedure" ? id.smExpValue : undefined;
      const shown = value === undefined ? undefined : valueToText(value, type, unit);
      inferences.set(id.name, {
        type: implicit!.type && !shown?.startsWith(`${written}{`) ? withUses(written) : undefined,
        value: shown,
      });
    }
  }
  return inferences;
}

/** The type `text`, with each name in it that is not a field's or a parameter's. */
function withUses(text: string): Signature {
  const names = [...text.matchAll(/\b[A-Za-z][\w.]*\b(?![\w.]|(?:, \w+)*:)/g)];
  return {
    text,
    uses: names.map((name) => ({ start: name.index, path: name[0].split(".") })),
    defines: [],
  };
}
