// Constructors of arrays and records, and NEW.

import { unpack } from "@m3ts/sem";
import type { ArraySpec, ObjectSpec, RefSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Expr } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import type { Context } from "./Context.ts";
import { demandShape, owned } from "./conversions.ts";
import { ordinal } from "./expressions.ts";
import { constructSet } from "./sets.ts";
import { typeOf } from "./tree.ts";

export function construct(c: Context, exp: AS.Constructor): Expr {
  const type = unpack(typeOf(exp));
  if (type.kind === "Set") return constructSet(c, exp, type);
  const elements = exp.smActuals as readonly AS.Exp[];
  if (type.kind !== "Record") return constructArray(c, exp, type as ArraySpec, elements);
  const keys = type.fields.map((field, i) => `${i === 0 ? "{" : ","} ${c.linker.key(field)}: `);
  return js(
    [...keys, " }"],
    ...type.fields.map((field, i) => owned(c, elements[i]!, field.smTypeSpec!)),
  );
}

function constructArray(
  c: Context,
  at: AS.Span,
  type: ArraySpec,
  elements: readonly AS.Exp[],
): Expr {
  const values = elements.map((element) => owned(c, element, type.element));
  const array = ir.wrap((list) => c.gen.arrayOf(type, `[${list}]`, elements.length), values);
  const depth = Gen.openDepth(type.element);
  if (depth === 0) return array;
  return ir.using([array], (rows) =>
    ir.sequence(
      [demandShape(c, [js`${c.runtime("isRectangular")}(${rows}, ${String(depth)})`], at)],
      rows,
    ),
  );
}

export function allocate(c: Context, call: AS.Call): Expr {
  const [first, ...rest] = call.smNormActuals!;
  const type = c.gen.concrete(typeOf(first!.exp));
  const made = c.gen.allocator(type);
  if (made !== undefined) {
    if (type.kind === "Object") c.linker.methods.noteAllocation(type);
    const given = new Map(
      rest.map(({ keyword, exp }) => [c.linker.key(keyword!.smDef as AS.FieldId), exp]),
    );
    const args = made.fields.map((field) => {
      const exp = given.get(c.linker.key(field));
      return exp && owned(c, exp, field.smTypeSpec!);
    });
    const needed = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    return ir.present(js`new ${made.name}(${needed.map((arg) => arg ?? ir.literal("undefined"))})`);
  }
  const heap = (type as RefSpec | ObjectSpec).traced ? "Traced" : "Untraced";
  const cell = c.gen.loadInfo(type);
  if (rest.length === 0) {
    return ir.present(
      js`${c.runtime(`allocate${heap}${type.kind === "Ref" ? "Ref" : "Obj"}`)}(${cell})`,
    );
  }
  const sizes = rest.map(({ exp }) =>
    ir.inRange(ordinal(c, exp), Range.cardinal, c.fault("ValueOutOfRange", exp)),
  );
  const hook = c.runtime(heap === "Traced" ? "allocateOpenArray" : "allocateUntracedOpenArray");
  return ir.present(js`${hook}(${cell}, [${sizes}])`);
}
