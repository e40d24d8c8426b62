// What fields and parameters have in common: a list of names, a type, and a constant default.
import type * as AS from "@m3ts/syntax";
import type { ObjectSpec, RecordSpec, Resolver } from "../TypeSpec.ts";
import { expectConstant, expectMember } from "./assignability.ts";
import { expectStorable } from "./blocks.ts";
import type { Context } from "./Context.ts";
import { checkValue } from "./expressions.ts";

/** Gives the fields of a new type their attributes, other than their types. */
export function adoptFields(
  c: Context,
  groups: readonly AS.Fields[],
  type: RecordSpec | ObjectSpec,
): void {
  for (const group of groups) {
    for (const id of group.ids) {
      id.smDecl = group;
      id.smUnit = c.unit;
      id.smInitExp = group.default;
      id.smEncTypeSpec = type;
    }
  }
}

/** Reports each of `ids` that is not what its name selects from `type`. */
export function reportRepeats(
  c: Context,
  ids: readonly AS.DefId[],
  type: { member(name: string): AS.DefId | undefined },
): void {
  for (const id of ids) {
    const first = type.member(id.name);
    if (first !== undefined && first !== id && id.name !== "")
      c.error("redeclared", id, `"${id.name}" is already declared in this type`, first);
  }
}

/** Checks the types and defaults of fields. */
export function checkFields(c: Context, groups: readonly AS.Fields[], resolver: Resolver): void {
  for (const group of groups) {
    const first = group.ids[0]!;
    expectStorable(c, group.type ?? first, resolver.typeOfId(first), "a field");
    checkDefault(c, group, resolver);
  }
}

/** Checks that the default of some fields or parameters is a constant member of their type. */
export function checkDefault(
  c: Context,
  group: AS.Fields | AS.FormalParam,
  resolver: Resolver,
): void {
  if (group.default === undefined) return;
  const first = group.ids[0]!;
  resolver.evaluate(group.default);
  if (c.unit.isStandard) return;
  if (group.type !== undefined) {
    checkValue(c, group.default);
    if (!expectMember(c, group.default, resolver.typeOfId(first), first)) return;
  }
  expectConstant(c, group.default, "a default");
}
