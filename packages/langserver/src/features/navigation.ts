import { type TypeSpec, unpack } from "@m3ts/sem";
import type { DefId, Exp, M3Type } from "@m3ts/syntax";
import type { Document } from "../Document.ts";
import type { Place, Reference } from "../model.ts";
import {
  firstDeclaration,
  identity,
  interfaceOf,
  placeKey,
  placeOf,
  toPlace,
} from "../names/definitions.ts";
import { type Occurrence, occurrenceAt, occurrences } from "../names/occurrences.ts";
import { findOccurrences, homeOf, possibleUsers } from "../names/search.ts";

export function definition(document: Document, offset: number): Place | undefined {
  const found = occurrenceAt(document, offset);
  if (found === undefined) return undefined;
  const { def, role } = found;
  return placeOf(
    interfaceOf(def)?.tree.root.id ?? (role === "declaration" ? firstDeclaration(def) : def),
  );
}

export function declaration(document: Document, offset: number): Place | undefined {
  const def = occurrenceAt(document, offset)?.def;
  return def && placeOf(firstDeclaration(def));
}

export function typeDefinition(document: Document, offset: number): Place | undefined {
  const found = occurrenceAt(document, offset)?.def;
  if (found === undefined) return undefined;
  const def = firstDeclaration(found);
  if (def.kind === "TypeId") return placeOf(def);
  // The name that is written comes first: it may be one of several for the same type.
  const written = def.smDecl && "type" in def.smDecl ? def.smDecl.type : undefined;
  const name = writtenName(written) ?? inferredName(def.smTypeSpec);
  return name && placeOf(name);
}

function writtenName(type: M3Type | undefined): DefId | undefined {
  if (type?.kind === "ProcedureType") return writtenName(type.result);
  return type?.kind === "NamedType" ? type.name.id.smDef : undefined;
}

/** The name of `type`, or else of what it holds, refers to or returns. */
function inferredName(type: TypeSpec | undefined): DefId | undefined {
  if (type === undefined || type.id !== undefined) return type?.id;
  if ("reveals" in type && type.reveals) return type.reveals.id;
  const plain = unpack(type);
  if (plain !== type) return inferredName(plain);
  if (type.kind === "Procedure") return inferredName(type.result);
  if (type.kind === "Object") return inferredName(type.supertype);
  return inferredName(
    "element" in type ? type.element : type.kind === "Ref" ? type.referent : undefined,
  );
}

export function implementations(document: Document, offset: number): Place[] {
  const found = occurrenceAt(document, offset)?.def;
  if (found === undefined) return [];
  const def = interfaceOf(found)?.tree.root.id ?? firstDeclaration(found);
  const places =
    def.kind === "TypeId"
      ? revelations(document, def)
      : (def.kind === "MethodId" ? procedures(document, def) : bodies(document, def)).map(placeOf);
  return [
    ...new Map(places.flatMap((place) => (place ? [[placeKey(place), place]] : []))).values(),
  ];
}

/** The modules that export an interface, or the declaration that has a procedure's body. */
function bodies(from: Document, def: DefId): DefId[] {
  if (def.kind === "ProcId" && def.smSpec?.body !== undefined) return [def];
  const { workspace } = from;
  const intf = def.smUnit && workspace.unitOf(def.smUnit.tree.source);
  if (intf === undefined || (def.kind !== "ProcId" && def.kind !== "InterfaceId")) return [];
  const modules =
    intf.kind === "genericInterface"
      ? [intf.package.find("genericModule", intf.name) ?? []].flat()
      : workspace.modulesOf(intf, from.unit.package);
  return modules.flatMap((module) => {
    const checked = workspace.checker.declare(workspace.parse(module));
    return def.kind === "ProcId" ? (checked.lookup(def.name) ?? []) : checked.tree.root.id;
  });
}

/** The revelations of the opaque type that a name stands for, the complete one first. */
function revelations(from: Document, { smTypeSpec: type }: DefId): Place[] {
  if (type?.kind !== "Opaque") return [];
  const opaque = type.id;
  const complete: Place[] = [];
  const partial: Place[] = [];
  const { workspace } = from;
  for (const unit of possibleUsers(from, opaque, ["REVEAL"], homeOf(from, opaque)?.package)) {
    const checked = workspace.checker.declare(workspace.parse(unit));
    for (const [{ id }, { nodes }] of checked.reveals) {
      if (identity(id) !== identity(opaque)) continue;
      for (const { kind, name } of nodes)
        (kind === "ConcreteReveal" ? complete : partial).push(
          toPlace({ ...name, source: checked.source }),
        );
    }
  }
  return [...complete, ...partial];
}

/** The procedures that are bound to a method: as its default, by an override, or in a NEW. */
function procedures(from: Document, method: DefId): DefId[] {
  const boundBy = ({ parent }: Occurrence): Exp | undefined =>
    parent.kind === "Actual" ? parent.exp : "default" in parent ? parent.default : undefined;
  return findOccurrences(from, method, homeOf(from, method)?.package).flatMap((each) => {
    const value = boundBy(each)?.smExpValue;
    if (typeof value !== "object" || value?.kind !== "Procedure") return [];
    const [body = value.id] = bodies(from, value.id);
    return body;
  });
}

export function references(document: Document, offset: number): Reference[] {
  const def = occurrenceAt(document, offset)?.def;
  return def === undefined ? [] : findOccurrences(document, def).map(toReference);
}

export function highlights(document: Document, offset: number): Reference[] {
  const def = occurrenceAt(document, offset)?.def;
  if (def === undefined) return [];
  return occurrences(document)
    .filter((each) => each.def.name === def.name && identity(each.def) === identity(def))
    .map(toReference);
}

function toReference(occurrence: Occurrence): Reference {
  const { role } = occurrence;
  return { ...toPlace(occurrence), role: role === "end" ? "declaration" : role };
}
