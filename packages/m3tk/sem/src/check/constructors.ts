import type * as AS from "@m3ts/syntax";
import { unpack } from "../typeProperties.ts";
import type { ArraySpec, RecordSpec, SetSpec, TypeSpec } from "../TypeSpec.ts";
import { expectAssignable } from "./assignability.ts";
import { bindActuals } from "./bindings.ts";
import type { Context } from "./Context.ts";
import { annotate, checkOperand, checkValue, fold, poison } from "./expressions.ts";
import { resolveType } from "./types.ts";

/** Checks a set, array or record constructor. */
export function checkConstructor(c: Context, exp: AS.Constructor): TypeSpec {
  const type = resolveType(c, exp.type);
  const plain = unpack(type);
  if (plain.kind !== "Set" && plain.kind !== "Array" && plain.kind !== "Record") {
    c.mismatch(exp.type, 'a set, array or record type before "{"', type);
    return abandon(c, exp);
  }
  for (const element of exp.elements) {
    if (element.kind === "Range" && plain.kind !== "Set") {
      c.error("arguments", element, "only a set constructor can hold a range");
      return abandon(c, exp);
    }
    if (element.kind === "Actual" && element.keyword !== undefined && plain.kind !== "Record") {
      c.error("arguments", element.keyword, "only a record constructor can name its values");
      return abandon(c, exp);
    }
  }
  if (exp.propagate && (plain.kind !== "Array" || plain.length === undefined)) {
    c.warn(
      "ignored",
      { start: exp.end - 1, end: exp.end },
      '", .." means nothing except in the constructor of a fixed array',
    );
  }

  const fits =
    plain.kind === "Set"
      ? checkSet(c, exp, plain)
      : plain.kind === "Array"
        ? checkArray(c, exp, plain)
        : checkRecord(c, exp, plain);
  annotate(exp, type);
  return fits ? fold(c, exp, c.backEnd.constructorValue(exp)) : type;
}

function abandon(c: Context, exp: AS.Constructor): TypeSpec {
  for (const element of exp.elements) for (const part of partsOf(element)) checkOperand(c, part);
  return poison(c, exp);
}

function partsOf(element: AS.Actual | AS.Range): AS.Exp[] {
  return element.kind === "Range" ? [element.low, element.high] : [element.exp];
}

/** Checks the elements of a set or an array, and tells whether all of them may be members of `type`. */
function checkElements(c: Context, exp: AS.Constructor, type: TypeSpec): boolean {
  let fits = true;
  exp.smActuals = exp.elements.map((element) => {
    for (const part of partsOf(element)) {
      checkValue(c, part);
      if (!expectAssignable(c, part, type, "an element")) fits = false;
    }
    return element.kind === "Range" ? element : element.exp;
  });
  return fits;
}

function checkSet(c: Context, exp: AS.Constructor, type: SetSpec): boolean {
  return checkElements(c, exp, type.element);
}

function checkArray(c: Context, exp: AS.Constructor, { element, length }: ArraySpec): boolean {
  const fits = checkElements(c, exp, element);
  const given = exp.elements.length;
  if (length === undefined || BigInt(given) === length || (exp.propagate && given < length))
    return fits;
  c.error(
    "arguments",
    exp,
    `${c.quote(exp.type)} has ${length} element${length === 1n ? "" : "s"}, but is given ${given}`,
  );
  return false;
}

function checkRecord(
  c: Context,
  exp: AS.Constructor,
  { fields, resolver, id }: RecordSpec,
): boolean {
  let fits = true;
  const binder = { head: exp.type, whole: exp, slots: fields, resolver, declaration: id };
  exp.smActuals = bindActuals(
    c,
    binder,
    exp.elements as readonly AS.Actual[],
    (_, value, field) => {
      checkValue(c, value);
      if (!expectAssignable(c, value, field.smTypeSpec!, field)) fits = false;
    },
  );
  return fits && exp.smActuals !== undefined;
}
