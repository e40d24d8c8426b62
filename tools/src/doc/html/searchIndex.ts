import { isInterface } from "../../catalog/Header.ts";
import { type Atlas, kindNames } from "../Atlas.ts";
import type { Named, UnitDoc } from "../model.ts";
import type { IndexedName, IndexedPage } from "./client/search.ts";

/** The script that holds all that search can find. */
export function searchIndex(atlas: Atlas): string {
  const pages = atlas.documentation.packages.flatMap((pkg): IndexedPage[] => [
    {
      url: encodeURI(atlas.index(pkg)),
      package: pkg.folder,
      name: pkg.name,
      kind: "package",
      summary: "",
      terms: "",
      uses: 0,
      names: [],
    },
    ...pkg.units.filter(isInterface).map((unit) => ({
      url: encodeURI(atlas.page(unit.id)),
      package: `${pkg.id}/${atlas.label(unit.id)}`.replace(/\/[^/]*$/, ""),
      name: unit.name,
      kind: kindNames[unit.kind],
      summary: clip(unit.summary),
      terms: unit.indexTerms.join(" "),
      uses: unit.importedBy.length,
      names: namesOf(unit),
    })),
  ]);
  // Engines read JSON faster than they read the same data as a literal.
  return `globalThis.m3SearchIndex = JSON.parse(${JSON.stringify(JSON.stringify(pages))});\n`;
}

function namesOf(unit: UnitDoc): IndexedName[] {
  const entry = (name: string, kind: string, { summary, anchor }: Named): IndexedName =>
    anchor === name ? [name, kind, clip(summary)] : [name, kind, clip(summary), anchor];
  return unit.body
    .flatMap((part) => part.declarations)
    .flatMap((declaration) => [
      entry(declaration.name, declaration.kind, declaration),
      ...declaration.members
        .filter(({ kind }) => kind !== "parameter" && kind !== "override")
        .map((member) => entry(`${declaration.name}.${member.name}`, member.kind, member)),
    ]);
}

/** As much of `summary` as a line of results can show. */
function clip(summary: string): string {
  return summary.length <= 120 ? summary : `${summary.slice(0, 120).replace(/ \S*$/, "")}…`;
}
