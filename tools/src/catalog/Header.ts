import type { UnitKind } from "@m3ts/quake";
import type { CompilationUnit, Unit } from "@m3ts/syntax";

/** A name as it is written, cut at its dots. */
export type Path = readonly string[];

/** How a unit is connected to others. */
export interface Header {
  readonly kind: UnitKind;
  readonly name: string;
  /** The interfaces that it imports or passes to its generic, each once. */
  readonly imports: readonly string[];
  /** What each imported name stands for: an interface, or something in one. */
  readonly importedNames: ReadonlyMap<string, Path>;
  readonly exports: readonly string[];
  /** For a generic, its formal imports. */
  readonly formals: readonly string[];
  /** For an instance, its generic and the actual interfaces. */
  readonly instanceOf:
    | { readonly generic: string; readonly actuals: readonly string[] }
    | undefined;
}

const kinds: Readonly<Record<Unit["kind"], UnitKind>> = {
  Interface: "interface",
  InterfaceGenIns: "interface",
  InterfaceGenDef: "genericInterface",
  Module: "module",
  ModuleGenIns: "module",
  ModuleGenDef: "genericModule",
};

/** The name of `unit`, and the names of the units that it depends on. */
export function headerOf({ root, source }: CompilationUnit): Header {
  const names = (ids: readonly { name: string }[]): string[] =>
    ids.map((id) => id.name).filter(Boolean);
  const name = root.id.name || source.name.replace(/^.*[\\/]|\.\w*$/g, "");
  const formals = "formals" in root ? names(root.formals) : [];
  const actuals = "actuals" in root ? names(root.actuals) : [];
  const imports = new Set(actuals);
  const importedNames = new Map<string, Path>();

  for (const statement of "imports" in root ? root.imports : []) {
    if (statement.kind === "FromImport") {
      const from = statement.intf.name;
      if (!formals.includes(from)) imports.add(from);
      for (const id of statement.ids) importedNames.set(id.name, [from, id.name]);
    } else {
      for (const { intf, alias } of statement.items) {
        imports.add(intf.name);
        importedNames.set((alias ?? intf).name, [intf.name]);
      }
    }
  }
  imports.delete("");
  return {
    kind: kinds[root.kind],
    name,
    imports: [...imports],
    importedNames,
    exports: !("exports" in root) ? [] : root.exports.length > 0 ? names(root.exports) : [name],
    formals,
    instanceOf: "generic" in root ? { generic: root.generic.name, actuals } : undefined,
  };
}

/** Whether `unit` is an interface, generic or not. */
export function isInterface({ kind }: { readonly kind: UnitKind }): boolean {
  return kind === "interface" || kind === "genericInterface";
}
