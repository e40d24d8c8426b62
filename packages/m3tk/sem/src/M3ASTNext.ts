// Flat iterations over nested parts of a tree, and over the members of object and array types.
import type * as AS from "@m3ts/syntax";
import type { Revelations } from "./Revelations.ts";
import { idsOf, type ArraySpec, type ObjectSpec, type TypeSpec } from "./TypeSpec.ts";

/** The variables that `decls` declare. Declarations of other kinds are skipped. */
export function* vars(decls: readonly AS.Decl[]): Generator<AS.VarId, void> {
  for (const decl of decls) if (decl.kind === "VarDecl") yield* decl.ids;
}

/** The fields that `groups` declare. */
export function* fields(groups: readonly AS.Fields[]): Generator<AS.FieldId, void> {
  yield* idsOf(groups);
}

/** The parameters that `params` declare, each with its declaration. */
export function* formals(
  params: readonly AS.FormalParam[],
): Generator<{ param: AS.FormalParam; id: AS.FormalId }, void> {
  for (const param of params) for (const id of param.ids) yield { param, id };
}

/** The labels of `cases`, each with its arm. */
export function* caseLabels(
  cases: readonly AS.Case[],
): Generator<{ arm: AS.Case; label: AS.Exp | AS.Range }, void> {
  for (const arm of cases) for (const label of arm.labels) yield { arm, label };
}

/** The exceptions that `handlers` name, each with its handler. */
export function* handlerLabels(
  handlers: readonly AS.Handler[],
): Generator<{ handler: AS.Handler; label: AS.QualUsedId }, void> {
  for (const handler of handlers) for (const label of handler.exceptions) yield { handler, label };
}

/** The types that `cases` name, each with its arm. */
export function* typeCaseLabels(
  cases: readonly AS.Tcase[],
): Generator<{ arm: AS.Tcase; label: AS.M3Type }, void> {
  for (const arm of cases) for (const label of arm.types) yield { arm, label };
}

/** The interfaces that `imports` name, in the order written. */
export function* importedIds(imports: readonly AS.Imported[]): Generator<AS.UsedInterfaceId, void> {
  for (const statement of imports) {
    if (statement.kind === "FromImport") yield statement.intf;
    else for (const item of statement.items) yield item.intf;
  }
}

/** The supertype of `type` as it is declared, unless that is a root. After an error it is `Bad`. */
export function simpleSuperType(type: ObjectSpec): TypeSpec | undefined {
  return type.supertype.kind === "Root" ? undefined : type.supertype;
}

/**
 * The nearest object type that `type` extends, unless that is a root. An opaque supertype is seen
 * through `revelations`: by default, those of the unit that `type` is written in.
 */
export function superType(
  type: ObjectSpec,
  revelations: Revelations = type.resolver.revelations,
): ObjectSpec | undefined {
  const revealed = revelations.reveal(type.supertype);
  return revealed.kind === "Object" ? revealed : undefined;
}

/** `type` and the object types that it extends, nearest first. */
function lineage(
  type: ObjectSpec,
  revelations: Revelations = type.resolver.revelations,
): ObjectSpec[] {
  const types = new Set<ObjectSpec>();
  for (
    let next: ObjectSpec | undefined = type;
    next && !types.has(next);
    next = superType(next, revelations)
  ) {
    types.add(next);
  }
  return [...types];
}

/** The fields of `type`, starting with those of its farthest supertype. */
export function* objectFields(
  type: ObjectSpec,
  revelations?: Revelations,
): Generator<AS.FieldId, void> {
  for (const each of lineage(type, revelations).reverse()) yield* each.fields;
}

/** The methods and overrides of `type`, starting with those of its farthest supertype. */
export function* objectMethods(
  type: ObjectSpec,
  revelations?: Revelations,
): Generator<{ method: AS.Method | AS.Override; overrides: boolean }, void> {
  for (const { node } of lineage(type, revelations).reverse()) {
    for (const method of node.methods) yield { method, overrides: false };
    for (const method of node.overrides) yield { method, overrides: true };
  }
}

/** The fields and then the methods of `type`, then those of its supertype, and so on. No overrides. */
export function* fieldsAndMethods(
  type: ObjectSpec,
  revelations?: Revelations,
): Generator<AS.FieldId | AS.MethodId, void> {
  for (const each of lineage(type, revelations)) {
    yield* each.fields;
    yield* each.methods;
  }
}

/** One dimension of an array type. */
export interface Dimension {
  /** The type of its elements. */
  readonly elementType: TypeSpec;
  /** Whether it is open. */
  readonly openArray: boolean;
  /** Its index type, unless it is open. */
  readonly indexType: TypeSpec | undefined;
  /** Whether its elements are arrays too. */
  readonly multiDimensional: boolean;
}

/** The dimensions of `type`, outermost first. */
export function* array(type: ArraySpec): Generator<Dimension, void> {
  for (let next: TypeSpec = type; next.kind === "Array"; next = next.element) {
    const { element, index } = next;
    yield {
      elementType: element,
      openArray: index === undefined,
      indexType: index,
      multiDimensional: element.kind === "Array",
    };
  }
}
