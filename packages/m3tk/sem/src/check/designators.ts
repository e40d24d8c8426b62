import type * as AS from "@m3ts/syntax";
import { elementAt } from "../ExpValue.ts";
import { suggest } from "../suggest.ts";
import { baseType, bounds, unpack } from "../typeProperties.ts";
import { ProcedureSpec, type TypeSpec } from "../TypeSpec.ts";
import { adviseOnArray } from "./advice.ts";
import { expectAssignable, failsWhenRun } from "./assignability.ts";
import type { Context } from "./Context.ts";
import { annotate, checkName, checkOperand, checkValue, poison } from "./expressions.ts";
import { reportNoMember } from "./objects.ts";
import { laidOut } from "./types.ts";

/** `type` without its packing, or its concrete type: a mere supertype does not give a referent. */
function concreteOf(c: Context, type: TypeSpec): TypeSpec {
  const plain = unpack(type);
  return plain.kind === "Opaque" ? (c.revelations.concrete(plain) ?? plain) : plain;
}

/** Whether an error may have hidden what `type` is. */
function mayBeAnything(c: Context, type: TypeSpec): boolean {
  return type.kind === "Opaque" && (c.incomplete || c.revelations.isDamaged(type));
}

/** Checks `r^`. */
export function checkDeref(c: Context, exp: AS.Deref): TypeSpec {
  const type = checkValue(c, exp.exp);
  const known = concreteOf(c, type);
  if (known.kind === "Ref") return annotate(exp, known.referent, "writable");
  if (!mayBeAnything(c, type)) c.mismatch(exp.exp, 'a REF type before "^"', type);
  return poison(c, exp);
}

/** Checks `a[i]`, where `a` may be a reference to an array. */
export function checkIndex(c: Context, exp: AS.Index): TypeSpec {
  const type = checkValue(c, exp.array);
  checkValue(c, exp.index);
  const known = concreteOf(c, type);
  const array = known.kind === "Ref" ? unpack(known.referent) : known;
  if (array.kind !== "Array") {
    if (array.kind !== "Bad" && !mayBeAnything(c, type))
      c.error(
        "type-mismatch",
        exp.array,
        `expected an array before "[", found ${c.show(type)}${adviseOnArray(c, type, "Text.GetChar")}`,
      );
    return poison(c, exp);
  }
  const inRange = expectAssignable(c, exp.index, array.index ?? c.types.INTEGER, "the subscript");
  annotate(exp, array.element, known.kind === "Ref" ? "writable" : exp.array.smDenotes);

  const whole = exp.array.smExpValue;
  const index = exp.index.smExpValue;
  if (
    inRange &&
    typeof whole === "object" &&
    whole?.kind === "Array" &&
    c.backEnd.isOrdinal(index)
  ) {
    const position = Number(index - (array.index ? bounds(array.index).min : 0n));
    if (position >= 0 && position < whole.length) exp.smExpValue = elementAt(whole, position);
    else
      failsWhenRun(
        c,
        exp,
        `the subscript ${index} is outside an array of ${whole.length} elements`,
      );
  }
  return array.element;
}

/** Checks `r.f`, `o.f`, `o.m`, `I.x`, `T.m` or `E.id`. */
export function checkSelect(c: Context, exp: AS.Select): TypeSpec {
  const { exp: from, id } = exp;
  const operand = checkOperand(c, from);
  if (from.smDenotes === "interface") {
    return checkName(
      c,
      exp,
      c.scopes.member(from.kind === "ExpUsedId" ? from.smDef : undefined, id),
    );
  }
  if (from.smDenotes === "type") return selectFromType(c, exp, operand);

  const type = unpack(checkValue(c, from));
  const member =
    type.kind === "Record" ? type.member(id.name) : c.revelations.member(type, id.name);
  if (member !== undefined) {
    id.smDef = member;
    if (member.kind === "MethodId") return annotate(exp, member.smTypeSpec!, "method");
    const fieldType = member.smTypeSpec ?? member.smEncTypeSpec!.resolver.typeOfId(member);
    if (type.kind !== "Record") return annotate(exp, fieldType, "writable");
    const whole = from.smExpValue;
    const isConstant = typeof whole === "object" && whole?.kind === "Record";
    return annotate(
      exp,
      fieldType,
      from.smDenotes,
      isConstant ? elementAt(whole, type.fields.indexOf(member)) : undefined,
    );
  }

  const known = concreteOf(c, type);
  const referent = known.kind === "Ref" ? unpack(known.referent) : undefined;
  if (referent?.kind === "Record") {
    const field = (id.smDef = referent.member(id.name));
    if (field !== undefined) return annotate(exp, field.smTypeSpec!, "writable");
    reportNoMember(c, id, referent, "field");
  } else if (referent?.kind !== "Bad")
    reportNoMember(c, id, type, c.revelations.isObject(type) ? "field or method" : "field");
  return poison(c, exp);
}

function selectFromType(c: Context, exp: AS.Select, type: TypeSpec): TypeSpec {
  const { id } = exp;
  const base = baseType(type);
  if (base.kind === "Enumeration") {
    const element = (id.smDef = base.member(id.name));
    if (element !== undefined) return annotate(exp, base, "value", element.smExpValue);
    const hint = suggest(
      id.name,
      base.ids.map(({ name }) => name),
    );
    c.error("no-member", id, `${c.show(type)} has no element "${id.name}"${hint}`, type.id);
    return poison(c, exp);
  }

  const method = (id.smDef = c.revelations.member(base, id.name));
  const signature = method?.smTypeSpec;
  if (method?.kind !== "MethodId" || signature?.kind !== "Procedure") {
    if (method === undefined)
      reportNoMember(c, id, type, c.revelations.isObject(base) ? "method" : "element or method");
    else
      c.error(
        "wrong-kind",
        id,
        `"${id.name}" is a field, which only an object has, not its type`,
        method,
      );
    return poison(c, exp);
  }
  const self: AS.FormalId = {
    kind: "FValueId",
    start: id.start,
    end: id.start,
    name: "",
    smTypeSpec: type,
  };
  const procedure = laidOut(
    c,
    new ProcedureSpec([self, ...signature.formalIds], signature.resolver),
    signature.node,
  );
  procedure.smDefId = type.id;
  return annotate(exp, procedure, "value", { kind: "Method", type: base, method });
}
