import type * as AS from "@m3ts/syntax";
import { newTypeActual } from "../M3AST_SM.ts";
import * as M3ASTNext from "../M3ASTNext.ts";
import { isEmpty, isOpenArray, unpack } from "../typeProperties.ts";
import type { ArraySpec, TypeSpec } from "../TypeSpec.ts";
import { expectAssignable, expectNotLocal } from "./assignability.ts";
import type { Context } from "./Context.ts";
import { annotate, checkOperand, checkTypeOperand, checkValue } from "./expressions.ts";
import { reportNoMember } from "./objects.ts";
import { resolveType } from "./types.ts";

/** Checks `NEW(T, ...)`. */
export function checkNew(c: Context, call: AS.Call): TypeSpec {
  const [first, ...rest] = call.actuals;
  if (first === undefined || first.keyword !== undefined)
    return c.error("arguments", first ?? call, "NEW needs a type as its first argument");
  const type = unpack(checkTypeOperand(c, first.exp));
  const concrete = type.kind === "Opaque" ? c.revelations.concrete(type) : type;
  let typeActual = newTypeActual(first.exp);
  let kept: readonly AS.Actual[] = rest;

  if (concrete?.kind === "Ref") {
    const referent = unpack(concrete.referent);
    if (isEmpty(referent))
      return c.error(
        "empty-type",
        first,
        `${c.show(referent)} has no values, so there can be no variable of it`,
      );
    if (isOpenArray(referent)) checkLengths(c, call, referent, rest);
    else if (referent.kind === "Record") checkBindings(c, referent, rest);
    else if (referent.kind === "Bad") return referent;
    else if (rest[0] !== undefined)
      return c.error("arguments", rest[0], `NEW of ${c.show(type)} takes no more arguments`);
  } else if (type.kind !== "Bad" && c.revelations.isObject(type)) {
    const overrides = checkBindings(c, type, rest);
    if (overrides.length > 0) {
      kept = rest.filter(({ keyword }) => keyword?.smDef?.kind !== "MethodId");
      typeActual = subtypeWith(c, typeActual, overrides);
    }
  } else if (type.kind !== "Opaque") return c.mismatch(first, "a REF or object type for NEW", type);
  else if (c.incomplete) return c.types.Bad;
  else
    return c.error(
      "type-mismatch",
      first,
      `NEW needs ${c.show(type)} to be revealed, or known to be an object type`,
      type.id,
    );

  call.smNormActuals = [{ ...first, exp: typeActual }, ...kept];
  call.smActuals = call.smNormActuals.map(({ exp }) => exp);
  return annotate(call, typeActual.smExpTypeSpec!);
}

function checkLengths(
  c: Context,
  call: AS.Call,
  array: ArraySpec,
  lengths: readonly AS.Actual[],
): void {
  for (const { keyword, exp } of lengths) {
    checkValue(c, exp);
    if (keyword !== undefined)
      c.error("arguments", keyword, "the length of an array cannot be named");
    else expectAssignable(c, exp, c.types.CARDINAL, "the length of an array");
  }
  const open = [...M3ASTNext.array(array)].filter(({ openArray }) => openArray).length;
  if (open !== lengths.length) {
    c.error(
      "arguments",
      lengths[open] ?? call,
      `NEW of ${c.show(array)} needs ${open} length${open === 1 ? "" : "s"}, but is given ${lengths.length}`,
    );
  }
}

/** Checks the bindings for a record or an object, and returns those of methods, as overrides. */
function checkBindings(c: Context, type: TypeSpec, bindings: readonly AS.Actual[]): AS.Override[] {
  const overrides: AS.Override[] = [];
  const seen = new Set<AS.DefId>();
  for (const binding of bindings) {
    const { keyword, exp } = binding;
    const member =
      keyword &&
      (type.kind === "Record"
        ? type.member(keyword.name)
        : c.revelations.member(type, keyword.name));
    checkOperand(c, exp);
    if (keyword === undefined)
      c.error("arguments", binding, "a value in NEW must be named, as in field := value");
    else if (member === undefined)
      reportNoMember(c, keyword, type, type.kind === "Record" ? "field" : "field or method");
    else if (seen.has(member)) c.error("arguments", keyword, `"${keyword.name}" is given twice`);
    else {
      seen.add((keyword.smDef = member));
      if (member.kind === "FieldId") {
        checkValue(c, exp);
        expectAssignable(c, exp, member.smEncTypeSpec!.resolver.typeOfId(member), member);
        expectNotLocal(c, exp);
      } else {
        const id: AS.OverrideId = {
          kind: "OverrideId",
          start: keyword.start,
          end: keyword.end,
          name: keyword.name,
        };
        overrides.push({
          kind: "Override",
          start: binding.start,
          end: binding.end,
          id,
          default: exp,
        });
      }
    }
  }
  return overrides;
}

/** `T OBJECT OVERRIDES ... END`, as an argument of NEW. */
function subtypeWith(
  c: Context,
  { start, end, type: ancestor }: AS.TypeActual,
  overrides: readonly AS.Override[],
): AS.TypeActual {
  const type: AS.ObjectType = {
    kind: "ObjectType",
    start,
    end,
    ancestor,
    brand: undefined,
    fields: [],
    methods: [],
    overrides,
  };
  const actual: AS.TypeActual = { kind: "TypeActual", start, end, type };
  annotate(actual, resolveType(c, type), "type");
  return actual;
}
