import * as AS from "@m3ts/syntax";
import type { ExpValue } from "../ExpValue.ts";
import { sameButForDefaults } from "../sameType.ts";
import { valueToText } from "../toText.ts";
import { isOrdinal, isReference, unpack } from "../typeProperties.ts";
import type { PackedSpec, TypeSpec } from "../TypeSpec.ts";
import { adviseOnValue } from "./advice.ts";
import type { Context } from "./Context.ts";
import { isValue } from "./expressions.ts";
import { nounFor } from "./names.ts";
import { whyUncovered } from "./signatures.ts";

/** What a value is for: the declaration that it is bound to, or a phrase such as "the result". */
export type Role = AS.DefId | string;

/** Whether the type `from` is assignable to `to` in this unit, or may be for all that an error shows. */
export function isAssignable(c: Context, from: TypeSpec, to: TypeSpec): boolean {
  if (c.revelations.isAssignable(from, to, c.unit.unsafe)) return true;
  return (
    c.incomplete &&
    isReference(from) &&
    isReference(to) &&
    (from.kind === "Opaque" || from.kind === "Object") &&
    (to.kind === "Opaque" || to.kind === "Object")
  );
}

/**
 * Whether two records or arrays differ only in ways that CM3 overlooks: in the defaults of fields,
 * or in the packing of rows. Programs rely on both, so the difference is only a warning.
 */
export function isTolerated(c: Context, at: AS.Span, from: TypeSpec, to: TypeSpec): boolean {
  let a = unpack(from);
  let b = unpack(to);
  if (a.kind !== "Record" && a.kind !== "Array") return false;
  while (a.kind === "Array" && b.kind === "Array") {
    if (a.length !== b.length && a.length !== undefined && b.length !== undefined) return false;
    const [x, y]: Exclude<TypeSpec, PackedSpec>[] = [unpack(a.element), unpack(b.element)];
    if (x?.kind !== "Array" || y?.kind !== "Array") break;
    [a, b] = [x, y];
  }
  const tolerated =
    a.kind === "Array" && b.kind === "Array"
      ? sameButForDefaults(a.element, b.element)
      : sameButForDefaults(a, b);
  if (tolerated)
    c.warn(
      "nonstandard",
      at,
      `${c.show(from)} and ${c.show(to)} differ in defaults or packing, which only CM3 overlooks`,
    );
  return tolerated;
}

/** Reports it if the type of `exp`, which has been checked, is not assignable to `type`. */
function expectAssignableType(c: Context, exp: AS.Exp, type: TypeSpec, role: Role): boolean {
  const found = exp.smExpTypeSpec!;
  if (found === type || !isValue(exp) || isAssignable(c, found, type)) return true;
  if (isTolerated(c, exp, found, type)) return true;
  const purpose = role === "" ? "" : ` for ${typeof role === "string" ? role : `"${role.name}"`}`;
  const other = typeof role === "string" ? undefined : role;
  const reason =
    found.kind === "Procedure" && type.kind === "Procedure"
      ? whyUncovered(c, type, found, 0)
      : undefined;
  if (reason !== undefined)
    c.error("signature", exp, `${c.quote(exp)} is not a ${c.show(type)}: ${reason}`, other);
  else if (found.kind === "Address" && c.revelations.isSubtype(type, found))
    c.requireUnsafe(exp, `taking an ADDRESS as ${c.show(type)}`);
  else {
    const message = `expected ${c.show(type)}${purpose}, found ${c.show(found)}`;
    c.error("type-mismatch", exp, message + adviseOnValue(c, exp, type), other);
  }
  return false;
}

/** Why the value of `exp` is not a member of `type`, if it is a constant that is not. */
function whyNotMember(
  c: Context,
  { smExpValue: value, smExpTypeSpec }: AS.Exp,
  type: TypeSpec,
): string | undefined {
  if (value === undefined || smExpTypeSpec === type) return undefined;
  const plain = unpack(type);
  if (typeof value === "bigint") {
    if (!isOrdinal(plain) || (plain.min <= value && value <= plain.max)) return undefined;
    return `${valueToText(value, smExpTypeSpec!, c.unit)} is not in ${c.show(type)}`;
  }
  if (
    typeof value !== "object" ||
    value?.kind !== "Array" ||
    plain.kind !== "Array" ||
    plain.length === undefined
  )
    return undefined;
  return Number(plain.length) === value.length
    ? undefined
    : `this array has ${value.length} elements, but ${c.show(type)} has ${plain.length}`;
}

/**
 * Checks that `exp`, which has been checked, is assignable to `type`, and tells whether its value may
 * be. A constant that is not a member is only a warning: the language makes it a runtime error.
 */
export function expectAssignable(c: Context, exp: AS.Exp, type: TypeSpec, role: Role): boolean {
  if (!expectAssignableType(c, exp, type, role)) return false;
  const reason = whyNotMember(c, exp, type);
  if (reason !== undefined) failsWhenRun(c, exp, reason);
  return reason === undefined;
}

/** Warns that evaluating `exp` is a checked runtime error. Where a constant is needed, it is an error now. */
export function failsWhenRun(c: Context, exp: AS.Exp, reason: string): void {
  c.unfolded.set(exp, reason);
  c.warn("runtime-error", exp, `${reason}, which is an error at run time`);
}

/** A local procedure can be passed, but it is a runtime error to let it outlive the call. */
export function expectNotLocal(c: Context, exp: AS.Exp): void {
  const def = definitionOf(exp);
  if (def?.kind === "ProcId" && def.smDeclScope?.smLevel !== 1)
    failsWhenRun(c, exp, `this assigns the local procedure ${def.name}`);
}

/** Like `expectAssignable`, where the language requires the value itself to be a member of `type`. */
export function expectMember(c: Context, exp: AS.Exp, type: TypeSpec, role: Role): boolean {
  if (!expectAssignableType(c, exp, type, role)) return false;
  const reason = whyNotMember(c, exp, type);
  if (reason !== undefined) c.error("out-of-range", exp, reason);
  return reason === undefined;
}

/**
 * The value of `exp`, which has been checked. If it has none, reports the part that is to blame.
 * As in CM3, a constructor with an element out of range passes, and fails wherever it is used.
 */
export function expectConstant(c: Context, exp: AS.Exp, what: string): ExpValue | undefined {
  if (exp.smExpValue !== undefined || c.log.hasErrorIn(exp)) return exp.smExpValue;
  const { culprit, reason, deferred } = blame(c, exp);
  const { kind } = unpack(exp.smExpTypeSpec!);
  if (reason === undefined) return undefined;
  if (deferred && (kind === "Array" || kind === "Record" || kind === "Set"))
    c.doomed.set(exp, reason);
  else
    c.error(
      deferred || c.unfolded.has(culprit) ? "out-of-range" : "not-constant",
      culprit,
      `${what} must be constant, but ${reason}`,
    );
  return undefined;
}

/** The innermost part of an expression that is not constant. */
interface Blame {
  readonly culprit: AS.Exp;
  /** Why; none if it is an earlier error. */
  readonly reason?: string;
  /** Whether it is a constant that is merely out of range for its place. */
  readonly deferred?: boolean;
}

function blame(c: Context, exp: AS.Exp): Blame {
  for (let culprit = exp; ;) {
    const reason = c.unfolded.get(culprit);
    if (reason !== undefined)
      return { culprit, reason, deferred: culprit.smExpValue !== undefined };
    if (culprit.smExpTypeSpec?.kind === "Bad") return { culprit };
    const def = definitionOf(culprit);
    if (def?.kind === "ConstId")
      return { culprit, reason: def.smUnit?.context.doomed.get(def.smInitExp), deferred: true };
    if (def?.kind === "ProcId") return { culprit, reason: `${def.name} is a local procedure` };
    if (def !== undefined) return { culprit, reason: `${c.quote(culprit)} is ${nounFor(def)}` };
    const operands = operandsOf(culprit);
    const part =
      operands.find(
        (each) =>
          each.smExpValue === undefined && (isValue(each) || each.smExpTypeSpec?.kind === "Bad"),
      ) ?? operands.find((each) => c.unfolded.has(each));
    if (part === undefined)
      return { culprit, reason: `${c.quote(culprit)} is known only at run time` };
    culprit = part;
  }
}

/** What `exp` names, if it is `N` or `I.N`. */
export function definitionOf(exp: AS.Exp): AS.DefId | undefined {
  if (exp.kind === "ExpUsedId") return exp.smDef;
  return exp.kind === "Select" && exp.exp.smDenotes === "interface" ? exp.id.smDef : undefined;
}

function operandsOf(exp: AS.Exp): AS.Exp[] {
  const parts = AS.children(exp).flatMap((part) =>
    part.kind === "Actual" || part.kind === "Range" ? AS.children(part) : part,
  );
  return parts.filter((part): part is AS.Exp => "smDenotes" in part);
}
