// Where the variable that a designator names is to be found.

import { unpack } from "@m3ts/sem";
import type { ArraySpec, TypeSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import type { Expr, Place } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import { rangeOfType } from "./Context.ts";
import type { Binding, Context, Slice } from "./Context.ts";
import { ordinal, value } from "./expressions.ts";
import { builtinName, definitionOf, typeOf } from "./tree.ts";
import { checkWritable, loopholePlace } from "./unsafe.ts";

/** The positions that an array can have. */
const positions: Range.Range = { min: 0n, max: Range.lengths.max - 1n };

const isScalar = (exp: AS.Exp): boolean => Gen.formOf(typeOf(exp)) === "scalar";

/** What `exp` is bound to, if it names a variable or a nested procedure. */
export function bindingOf(c: Context, exp: AS.Exp): Binding | undefined {
  const id = definitionOf(exp);
  if (id === undefined) return undefined;
  c.family.mentioned.add(id);
  const local = c.family.bindings.get(id);
  if (local !== undefined || id.kind !== "VarId") return local;
  return { form: "variable", variable: c.linker.global(id, exp) };
}

/** Notes that the variable `exp`, or the variable that it is part of, may be changed. */
export function noteWrite(c: Context, exp: AS.Exp): void {
  const id = definitionOf(exp);
  if (id?.kind === "WithId") return noteWrite(c, id.smInitExp!);
  if (exp.kind === "Call") {
    if (builtinName(exp) === "LOOPHOLE") checkWritable(c, exp);
    return noteWrite(c, exp.smActuals![0]!);
  }
  const whole =
    exp.kind === "Index" ? exp.array : exp.kind === "Select" && !id ? exp.exp : undefined;
  if (whole && !isScalar(whole)) return noteWrite(c, whole);
  if (id !== undefined) c.family.written.add(id);
  if (id === undefined || c.family.owners.get(id) !== c.procedure) c.procedure.hasEffects = true;
}

/** The value in `from`. */
export function fetch(c: Context, from: Place, type: TypeSpec): Expr {
  const loaded = ir.load(from, rangeOfType(type));
  const mayBeElement = from.kind === "member" && typeof from.key !== "string";
  return mayBeElement ? ir.wrap((address) => c.gen.loadScalar(type, address), [loaded]) : loaded;
}

/** The record, array or object that `exp` is, or that it refers to. */
function container(c: Context, exp: AS.Exp, at: AS.Span): Expr {
  return isScalar(exp)
    ? ir.notNil(value(c, exp), c.fault("BadMemoryReference", at))
    : value(c, exp);
}

/** The array type of `exp`, or the one that it refers to. */
function arrayTypeOf(c: Context, exp: AS.Exp): ArraySpec {
  const type = c.gen.concrete(typeOf(exp));
  return (type.kind === "Ref" ? unpack(type.referent) : type) as ArraySpec;
}

/** The place of a designator, or of a part of any record or array. */
export function place(c: Context, exp: AS.Exp): Place {
  const binding = bindingOf(c, exp);
  if (binding?.form === "variable") return ir.variable(binding.variable);
  if (binding?.form === "alias") return ir.member(binding.holder, binding.key);
  switch (exp.kind) {
    case "Deref":
      return ir.member(container(c, exp.exp, exp), "value");
    case "Select":
      return ir.member(container(c, exp.exp, exp.id), c.linker.key(exp.id.smDef as AS.FieldId));
    case "Index":
      return element(c, exp);
    default:
      return loopholePlace(c, exp as AS.Call);
  }
}

/** The object that is the record or array `exp`, which is a variable or a part of one. */
export function object(c: Context, exp: AS.Exp): Expr {
  return exp.kind === "Deref" ? container(c, exp.exp, exp) : ir.load(place(c, exp));
}

function element(c: Context, exp: AS.Index): Place {
  const { index } = arrayTypeOf(c, exp.array);
  const fault = c.fault("SubscriptOutOfRange", exp.index);
  if (index !== undefined) {
    const bounds = unpack(index);
    const array = container(c, exp.array, exp);
    const checked = ir.inRange(ordinal(c, exp.index), bounds, fault);
    return ir.member(array, ir.arithmetic("subtract", checked, ir.integer(bounds.min)));
  }
  const whole = slice(c, exp.array);
  const subscript = ordinal(c, exp.index);
  const [first, second] = whole.steps;
  // A reference in a variable needs no temporary if nothing can change it meanwhile.
  if (first?.kind === "define" && first.value.kind === "notNil" && !second && !subscript.calls) {
    const reference = first.value.value;
    if (ir.isVariable(reference) && builtinName(exp.array) === undefined) {
      return ir.member(
        first.value,
        ir.inRange(subscript, positions, fault, ir.lengthOf(reference)),
      );
    }
  }
  const checked = ir.inRange(subscript, positions, fault, whole.length);
  return ir.member(
    ir.sequence(whole.steps, whole.array),
    ir.arithmetic("add", whole.offset, checked),
  );
}

/** The elements of `exp`, which is an array or a reference to one. */
export function slice(c: Context, exp: AS.Exp): Slice {
  const binding = bindingOf(c, exp);
  if (binding?.form === "slice") return binding.slice;
  if (builtinName(exp) === "SUBARRAY") return subarray(c, exp as AS.Call);
  const steps: Expr[] = [];
  const array = ir.hold(container(c, exp, exp), steps);
  const { length } = arrayTypeOf(c, exp);
  return {
    steps,
    array,
    offset: ir.integer(0),
    length: length === undefined ? ir.lengthOf(array) : ir.integer(length),
  };
}

function subarray(c: Context, call: AS.Call): Slice {
  const [array, from, count] = call.smActuals as readonly [AS.Exp, AS.Exp, AS.Exp];
  const whole = slice(c, array);
  const steps = [...whole.steps];
  const fault = c.fault("ValueOutOfRange", call);
  const upTo = (limit: Expr, n: AS.Exp): Expr =>
    ir.hold(
      ir.inRange(ordinal(c, n), Range.lengths, fault, ir.arithmetic("add", limit, ir.integer(1))),
      steps,
    );
  const start = upTo(whole.length, from);
  const length = upTo(ir.arithmetic("subtract", whole.length, start), count);
  const offset = ir.hold(ir.arithmetic("add", whole.offset, start), steps);
  return { steps, array: whole.array, offset, length };
}

/** A slice as three arguments. */
export function spread({ steps, array, offset, length }: Slice): Expr[] {
  return [ir.sequence(steps, array), offset, length];
}

/** A form of `target` that can be used many times, once what is added to `steps` has run. */
export function settle(target: Place, steps: Expr[]): Place {
  if (target.kind === "variable") return target;
  let { holder } = target;
  if (holder.kind === "sequence") {
    steps.push(...holder.operands.slice(0, -1));
    holder = holder.operands.at(-1)!;
  } else if (holder.kind === "define") {
    steps.push(holder);
    holder = ir.load(holder.variable);
  }
  return ir.member(
    ir.hold(holder, steps),
    typeof target.key === "string" ? target.key : ir.hold(target.key, steps),
  );
}

/** The holder and the key through which other code can change `target`. */
export function address(target: Place): Expr[] {
  if (target.kind === "variable") {
    target.variable.aliased = true;
    return [{ kind: "address", variable: target.variable }];
  }
  return [
    target.holder,
    typeof target.key === "string" ? ir.literal(`"${target.key}"`) : target.key,
  ];
}
