// What assignment does to a value on its way into a variable: the checks, and the copy.

import { isOrdinal, isReference, unpack } from "@m3ts/sem";
import type { ArraySpec, TypeSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Expr } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import type { Context, Slice } from "./Context.ts";
import { slice, spread } from "./designators.ts";
import { fromOrdinal, ordinal, value } from "./expressions.ts";
import { builtinName, definitionOf, typeOf } from "./tree.ts";

/** Whether `reference` is a member of `type`. */
export function isType(c: Context, reference: Expr, type: TypeSpec): Expr {
  return js`${c.runtime("checkIsType")}(${reference}, ${c.gen.loadInfo(type)})`;
}

/** `reference`, which has the type `from`, after checking that it is a member of `to`. */
export function narrowed(
  c: Context,
  reference: Expr,
  from: TypeSpec,
  to: TypeSpec,
  at: AS.Span,
): Expr {
  if (c.unit.revelations.isSubtype(from, to)) return reference;
  return ir.using([reference], (held) =>
    ir.provided(isType(c, held, to), held, c.fault("NarrowFailed", at)),
  );
}

/** The value of `exp` as a member of `type`, which is not open. A record or array is not copied. */
export function convert(c: Context, exp: AS.Exp, type: TypeSpec): Expr {
  const [from, to] = [unpack(typeOf(exp)), unpack(type)];
  if (isOrdinal(from) && isOrdinal(to)) {
    return Range.within(from, to) ? value(c, exp) : fromOrdinal(c, ordinal(c, exp), to, exp);
  }
  if (isReference(from) && isReference(to)) return narrowed(c, value(c, exp), from, to, exp);
  if (to.kind !== "Array" || Gen.formOf(from) !== "open") return value(c, exp);
  return js`${c.runtime("alias")}(${spread(conform(c, exp, to))})`;
}

/** The length that `to` gives each open dimension of `from`; -1 where it too is open. */
function requiredShape(from: TypeSpec, to: TypeSpec): bigint[] {
  const [a, b] = [unpack(from), unpack(to)];
  if (a.kind !== "Array" || b.kind !== "Array" || a.length !== undefined) return [];
  return [b.length ?? -1n, ...requiredShape(a.element, b.element)];
}

/** The elements of the array `exp`, after checking those lengths that only `type` fixes. */
export function conform(c: Context, exp: AS.Exp, type: ArraySpec): Slice {
  const elements = slice(c, exp);
  const [length = -1n, ...rows] = requiredShape(typeOf(exp), type);
  const tests = length < 0n ? [] : [ir.compare("===", elements.length, ir.integer(length))];
  if (rows.some((row) => row >= 0n))
    tests.push(rowsHaveShape(c, elements, ir.literal(`[${rows.join(", ")}]`)));
  return tests.length === 0
    ? elements
    : { ...elements, steps: [...elements.steps, demandShape(c, tests, exp)] };
}

export function rowsHaveShape(c: Context, { array, offset, length }: Slice, shape: Expr): Expr {
  return js`${c.runtime("rowsHaveShape")}(${[array, offset, length, shape]})`;
}

/** The lengths of the first `depth` dimensions of the rows of a slice whose steps have run. */
export function shapeOfRows(c: Context, { array, offset, length }: Slice, depth: number): Expr {
  return js`${c.runtime("shapeOfRows")}(${[array, offset, length, ir.integer(depth)]})`;
}

export function demandShape(c: Context, tests: readonly Expr[], at: AS.Span): Expr {
  return ir.logical("or", [ir.logical("and", tests), js`${c.fault("IncompatibleArrayShape", at)}`]);
}

/** Whether evaluating the record or array `exp` makes an object that nothing else refers to. */
function isFresh(exp: AS.Exp): boolean {
  if (exp.smExpValue !== undefined) return false;
  return exp.kind === "Constructor" || (exp.kind === "Call" && builtinName(exp) === undefined);
}

/** The trailing argument that tells a helper how to treat each element, if they are not scalars. */
export function perElement(element: TypeSpec, name: (type: TypeSpec) => string): string {
  return Gen.formOf(element) === "scalar" ? "" : `, ${name(element)}`;
}

export function copyOfSlice(c: Context, elements: Slice, element: TypeSpec): Expr {
  return js`${c.runtime("copyElements")}(${spread(elements)}${perElement(element, (type) => c.gen.copier(type))})`;
}

/** Like `convert`, for a value that is to be kept: it is a copy, and is not a local procedure. */
export function owned(c: Context, exp: AS.Exp, type: TypeSpec): Expr {
  const to = unpack(type);
  if (to.kind === "Procedure") return topLevel(c, exp);
  if (Gen.formOf(to) === "scalar") return convert(c, exp, to);
  if (to.kind === "Array" && Gen.formOf(typeOf(exp)) === "open")
    return copyOfSlice(c, conform(c, exp, to), to.element);
  if (to.kind === "Record" && exp.smExpValue !== undefined)
    return js`${c.gen.constant(exp.smExpValue, to)}`;
  return isFresh(exp) ? value(c, exp) : js`${c.gen.copier(typeOf(exp))}(${value(c, exp)})`;
}

/** The procedure `exp`, after checking that it is not a local one, which only a parameter can hold. */
function topLevel(c: Context, exp: AS.Exp): Expr {
  let id = definitionOf(exp);
  while (id?.kind === "WithId") id = definitionOf(id.smInitExp!);
  const procedure = value(c, exp);
  const suspect = id?.kind === "FValueId" || id?.kind === "FReadonlyId" || id?.kind === "ProcId";
  if (!suspect || exp.smExpValue !== undefined) return procedure;
  return ir.using([procedure], (held) =>
    ir.provided(js`!${held}?.local`, held, c.fault("NarrowFailed", exp)),
  );
}
