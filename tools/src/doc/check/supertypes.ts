import { type CheckedUnit, type Revelations, type TypeSpec, typeToText } from "@m3ts/sem";
import type { DefId, M3Type } from "@m3ts/syntax";
import { mostAncestors, targetOf } from "../link/Scopes.ts";
import type { Reference, Supertype } from "../model.ts";
import type { EntityOf, Findings } from "./Findings.ts";

/** A supertype, and how it was written where it was extended. */
interface Step {
  readonly type: TypeSpec | undefined;
  readonly written?: M3Type | undefined;
}

/** The supertypes of what `unit` declares and reveals, with all the revelations that it can see. */
export function supertypesIn(unit: CheckedUnit, entityOf: EntityOf): Findings["supertypes"] {
  const reference = (name: string, id: DefId | undefined): Reference => {
    const entity = id && entityOf(id);
    return entity ? { name, target: targetOf(entity) } : { name };
  };
  const nameOf = ({ name, smUnit }: DefId): string =>
    smUnit === undefined || smUnit === unit || smUnit.isStandard ? name : `${smUnit.name}.${name}`;

  /** The types from `step` upwards. The members of one with no name count as the last name's. */
  function lineFrom(step: Step | undefined): Supertype[] | undefined {
    const line: (Reference & { fields: Reference[]; methods: Reference[] })[] = [];
    const seen = new Set<TypeSpec>();
    for (; step && line.length < mostAncestors; step = above(step.type, unit.revelations)) {
      const { type, written } = step;
      if (type === undefined || type.kind === "Bad" || seen.has(type)) return undefined;
      seen.add(type);
      const id = written?.kind === "NamedType" ? written.name.id.smDef : type.id;
      if (id !== undefined || type.kind === "Root")
        line.push({
          ...reference(id ? nameOf(id) : typeToText(type), id),
          fields: [],
          methods: [],
        });
      const owner = line.at(-1);
      if (type.kind !== "Object" || owner === undefined) continue;
      for (const field of type.fields) owner.fields.push(reference(field.name, field));
      for (const method of type.methods) owner.methods.push(reference(method.name, method));
    }
    return line;
  }

  const supertypes = new Map<number, Supertype[]>();
  const note = (offset: number, first: Step | undefined): void => {
    const line = first && lineFrom(first);
    if (line !== undefined) supertypes.set(offset, line);
  };
  for (const decl of unit.block?.decls ?? []) {
    if (decl.kind === "SubtypeReveal" || decl.kind === "ConcreteReveal")
      note(decl.name.start, { type: decl.type.smTypeSpec, written: decl.type });
    else if (
      decl.kind === "SubtypeDecl" ||
      (decl.kind === "ConcreteDecl" && decl.type.kind === "ObjectType")
    )
      note(decl.id.start, above(decl.id.smTypeSpec, unit.revelations));
  }
  return supertypes;
}

/** The next step on the way from `type` to a predeclared type. */
function above(type: TypeSpec | undefined, revelations: Revelations): Step | undefined {
  if (type?.kind === "Object") return { type: type.supertype, written: type.node.ancestor };
  if (type?.kind !== "Opaque" || type.id.smUnit?.isStandard) return undefined;
  const concrete = revelations.concrete(type);
  if (concrete?.kind === "Object") return { type: concrete };
  const nearest = revelations
    .supertypes(type)
    .reduce((best, next) => (revelations.isSubtype(best, next) ? best : next));
  const { smDecl } = type.id;
  const isDeclared = nearest === type.supertype && smDecl?.kind === "SubtypeDecl";
  return { type: nearest, written: isDeclared ? smDecl.type : undefined };
}
