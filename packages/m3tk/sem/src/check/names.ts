import type * as AS from "@m3ts/syntax";
import type { Context } from "./Context.ts";

// prettier-ignore
const nouns: Readonly<Record<AS.DefId["kind"], string>> = {
  InterfaceId: "an interface", InterfaceAsId: "an interface", FInterfaceId: "an interface",
  ModuleId: "a module", ConstId: "a constant", TypeId: "a type", VarId: "a variable",
  ExcId: "an exception", ProcId: "a procedure", FValueId: "a parameter", FVarId: "a parameter",
  FReadonlyId: "a READONLY parameter", EnumId: "an enumeration element", FieldId: "a field",
  MethodId: "a method", OverrideId: "a method", ForId: "a FOR variable", WithId: "a WITH name",
  HandlerId: "a variable", TcaseId: "a variable",
};

/** What kind of thing `id` names, with its article. */
export function nounFor(id: AS.DefId): string {
  return nouns[id.kind];
}

/** Whether `id` names an interface. */
export function isInterface({ kind }: AS.DefId): boolean {
  return kind === "InterfaceId" || kind === "InterfaceAsId" || kind === "FInterfaceId";
}

/** Whether the declaration of `id` is marked with the pragma `name`. */
export function isMarked({ smDecl }: AS.DefId, name: string): boolean {
  return (
    smDecl !== undefined &&
    "pragmas" in smDecl &&
    smDecl.pragmas.some((pragma) => pragma.name === name)
  );
}

/** Warns if what `use` names, from another unit, is marked OBSOLETE. */
export function noteUse(c: Context, use: AS.Span, def: AS.DefId): void {
  if (
    def.smUnit?.context.hasObsolete &&
    def.smUnit !== c.unit &&
    isMarked(def, "OBSOLETE") &&
    !c.unit.exports.includes(def.smUnit)
  ) {
    c.warn("obsolete", use, `${c.name(def)} is OBSOLETE`, def);
  }
}

/** What `N` or `I.N` names. */
export function resolveName(c: Context, name: AS.QualUsedId): AS.DefId | undefined {
  const { intf, id } = name;
  const first = c.scopes.lookup(intf ?? id);
  let def = first;
  if (intf !== undefined && first !== undefined) {
    def = c.scopes.member(first, id);
    if (!isInterface(first)) wrongKind(c, intf, "an interface", first);
  }
  if (def !== undefined) noteUse(c, name, def);
  return def;
}

/** Reports that `def`, which is named at `at`, is not what is `expected`. */
export function wrongKind(c: Context, at: AS.Span, expected: string, def: AS.DefId): void {
  c.error("wrong-kind", at, `expected ${expected}, but ${c.quote(at)} is ${nounFor(def)}`, def);
}

/** The exception that `name` names. */
export function resolveException(c: Context, name: AS.QualUsedId): AS.ExcId | undefined {
  const def = resolveName(c, name);
  if (def === undefined || def.kind === "ExcId") return def;
  wrongKind(c, name, "an exception", def);
  return undefined;
}
