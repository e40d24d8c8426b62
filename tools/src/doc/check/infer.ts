import { type CheckedUnit, typeToText, valueToText } from "@m3ts/sem";
import { idsOf } from "@m3ts/syntax/doc";
import type { Signature } from "../extract/Draft.ts";
import type { EntityOf, Inference } from "./Findings.ts";
import { implicitIn } from "./implicit.ts";

/** The types and values that `unit` leaves implicit, by name. */
export function inferencesOf(unit: CheckedUnit, entityOf: EntityOf): Map<string, Inference> {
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
        named: type.id && entityOf(type.id),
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
