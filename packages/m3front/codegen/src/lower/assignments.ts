// The statements that change a variable, or name one.

import { isOrdinal, unpack } from "@m3ts/sem";
import type { ArraySpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Expr, Statement } from "../ir/nodes.ts";
import type { Binding, Context } from "./Context.ts";
import {
  conform,
  convert,
  demandShape,
  owned,
  perElement,
  rowsHaveShape,
  shapeOfRows,
} from "./conversions.ts";
import { address, bindingOf, fetch, noteWrite, place, settle, slice } from "./designators.ts";
import { fromOrdinal, toOrdinal, value } from "./expressions.ts";
import { Refusal } from "./Refusal.ts";
import { builtinName, isDesignator, typeOf } from "./tree.ts";

export function assign(c: Context, statement: AS.AssignSt): Statement {
  const { target, value: source } = statement;
  const type = unpack(typeOf(target));
  const line = c.line(statement);
  noteWrite(c, target);
  if (Gen.formOf(type) === "scalar") {
    const [variable, checked] = [place(c, target), owned(c, source, type)];
    // A typed array would take a `boolean` too, but more slowly.
    return {
      kind: "store",
      line,
      place: variable,
      value: target.kind === "Index" ? toOrdinal(checked, type) : checked,
    };
  }
  const open = [target, source].some((exp) => Gen.formOf(typeOf(exp)) === "open");
  const action = open
    ? assignElements(c, target, source, type as ArraySpec)
    : js`${c.gen.assigner(type)}(${value(c, target)}, ${convert(c, source, type)})`;
  return { kind: "evaluate", line, value: action };
}

function assignElements(c: Context, target: AS.Exp, source: AS.Exp, type: ArraySpec): Expr {
  const to = slice(c, target);
  const from = conform(c, source, type);
  const depth = Gen.openDepth(type);
  const tests = [ir.compare("===", to.length, from.length)];
  if (depth > 1) tests.push(rowsHaveShape(c, from, shapeOfRows(c, to, depth - 1)));
  const each = perElement(type.element, (element) => c.gen.assigner(element));
  return ir.sequence(
    [...to.steps, ...from.steps, ...(depth > 0 ? [demandShape(c, tests, source)] : [])],
    js`${c.runtime("assignElements")}(${[to.array, to.offset, from.array, from.offset, to.length]}${each})`,
  );
}

/** INC, DEC or DISPOSE. */
export function update(c: Context, call: AS.Call): Statement {
  const [x, amount] = call.smActuals as readonly [AS.Exp, AS.Exp];
  const name = builtinName(call);
  const type = typeOf(x);
  const line = c.line(call);
  noteWrite(c, x);
  if (name === "DISPOSE") {
    const hook = c.runtime(
      c.gen.concrete(type).kind === "Ref" ? "disposeUntracedRef" : "disposeUntracedObj",
    );
    return { kind: "evaluate", line, value: js`${hook}(${address(place(c, x))})` };
  }
  if (!isOrdinal(unpack(type)))
    throw new Refusal(call, "address arithmetic cannot be done in JavaScript");
  const steps: Expr[] = [];
  const target = settle(place(c, x), steps);
  const step = (by: Expr): Expr =>
    fromOrdinal(
      c,
      ir.arithmetic(
        name === "INC" ? "add" : "subtract",
        toOrdinal(fetch(c, target, type), type),
        by,
      ),
      type,
      call,
    );
  const by = value(c, amount);
  const first =
    target.kind === "member" ? ir.member(ir.sequence(steps, target.holder), target.key) : target;
  return { kind: "store", line, place: first, value: step(by) };
}

/** Binds the name of a WITH. Its temporaries must outlive the statement, so they become variables. */
export function bind(c: Context, { id, exp }: AS.Binding): Statement[] {
  const steps: Expr[] = [];
  c.family.bindings.set(id, bindingOf(c, exp) ?? evaluate(c, exp, steps));
  const line = c.line(exp);
  return steps.map((step): Statement => {
    if (step.kind !== "define") return { kind: "evaluate", line, value: step };
    step.variable.name = c.name(id.name);
    step.variable.owner = c.procedure;
    return { kind: "declare", line, variable: step.variable, value: step.value };
  });
}

/** A binding for `exp`, which is not a name, that holds once what is added to `steps` has run. */
function evaluate(c: Context, exp: AS.Exp, steps: Expr[]): Binding {
  const form = Gen.formOf(typeOf(exp));
  if (form === "open") {
    const elements = slice(c, exp);
    steps.push(...elements.steps);
    return { form: "slice", slice: { ...elements, steps: [] } };
  }
  if (form === "whole" || !(builtinName(exp) ? exp.smDenotes === "writable" : isDesignator(exp))) {
    return { form: "variable", variable: ir.define(value(c, exp), steps) };
  }
  const target = settle(place(c, exp), steps);
  return target.kind === "member" ? { ...target, form: "alias" } : { ...target, form: "variable" };
}
