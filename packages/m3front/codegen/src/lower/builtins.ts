import { isOrdinal, unpack } from "@m3ts/sem";
import type { TypeSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Expr } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import { allocate } from "./constructors.ts";
import type { Context } from "./Context.ts";
import { isType, narrowed, shapeOfRows } from "./conversions.ts";
import { slice } from "./designators.ts";
import { fromOrdinal, ordinal, toOrdinal, value } from "./expressions.ts";
import { rounded } from "./operators.ts";
import { Refusal } from "./Refusal.ts";
import { builtinName, typeOf } from "./tree.ts";
import { loophole } from "./unsafe.ts";

/** A call of a built-in that has a result, and that the checker did not fold. */
export function builtin(c: Context, call: AS.Call): Expr {
  const name = builtinName(call)!;
  const [x, y] = call.smActuals as readonly [AS.Exp, AS.Exp];
  const type = unpack(typeOf(call));
  switch (name) {
    case "NEW":
      return allocate(c, call);
    case "ORD":
      return ordinal(c, x);
    case "VAL":
      return fromOrdinal(c, value(c, x), type, call);
    case "ABS":
      if (!isOrdinal(type)) return js`Math.abs(${value(c, x)})`;
      return ir.using([value(c, x)], (n) =>
        ir.choose(ir.compare("<", n, ir.integer(0)), ir.negated(n), n),
      );
    case "MIN":
    case "MAX":
      return ir.using([value(c, x), value(c, y)], (a, b) =>
        ir.choose(
          ir.compare(name === "MIN" ? "<" : ">", toOrdinal(a, type), toOrdinal(b, type)),
          a,
          b,
        ),
      );
    case "FLOAT":
      return toFloat(c, x, type);
    case "FLOOR":
    case "CEILING":
    case "TRUNC":
    case "ROUND": {
      const round = {
        FLOOR: "Math.floor",
        CEILING: "Math.ceil",
        TRUNC: "Math.trunc",
        ROUND: undefined,
      }[name];
      return toInteger(c, js`${round ?? c.runtime("round")}(${value(c, x)})`, call);
    }
    case "FIRST":
    case "LAST":
    case "NUMBER":
      return extent(c, name, x, call);
    case "BITSIZE":
    case "BYTESIZE":
    case "ADRSIZE":
      return size(c, x, name === "BITSIZE" ? 1 : 8, call);
    case "ISTYPE":
      return isType(c, value(c, x), typeOf(y));
    case "NARROW":
      return narrowed(c, value(c, x), typeOf(x), type, call);
    case "TYPECODE":
      if (x.smDenotes === "type")
        return ir.ranged(js`${c.gen.loadInfo(typeOf(x), "typecode")}`, Range.lengths);
      return ir.ranged(js`${c.runtime("typeOf")}(${value(c, x)}).typecode`, Range.lengths);
    case "LOOPHOLE":
      return loophole(c, call);
    default:
      throw new Refusal(call, "a variable has no address in JavaScript");
  }
}

function toFloat(c: Context, x: AS.Exp, type: TypeSpec): Expr {
  const from = value(c, x);
  if (!isOrdinal(unpack(typeOf(x)))) return rounded(from, type);
  // Integer arithmetic can leave a minus zero, which the addition clears.
  if (Range.within(ir.rangeOf(from), Range.safe)) return rounded(js`${from} + 0`, type);
  if (type.kind === "Real") return js`${c.runtime("toSingle")}(${from})`;
  return ir.using([from], (n) => js`typeof ${n} === "number" ? ${n} + 0 : Number(${n})`);
}

function toInteger(c: Context, whole: Expr, at: AS.Span): Expr {
  const exact = ir.using([whole], (n) => {
    const large = js`${c.runtime("fromFloat")}(${n}) ?? ${c.fault("ValueOutOfRange", at)}`;
    return ir.choose(js`Math.abs(${n}) <= ${String(Range.safe.max)}`, n, large);
  });
  return ir.ranged(exact, Range.int64);
}

function extent(c: Context, name: string, x: AS.Exp, at: AS.Span): Expr {
  if (Gen.formOf(typeOf(x)) !== "open")
    throw new Refusal(at, "this number does not fit in an INTEGER");
  const { steps, length } = slice(c, x);
  if (name === "FIRST") return ir.sequence(steps, ir.integer(0));
  return ir.sequence(
    steps,
    name === "LAST" ? ir.arithmetic("subtract", length, ir.integer(1)) : length,
  );
}

/** The size of an open array, in units of `unit` bits. */
function size(c: Context, x: AS.Exp, unit: number, at: AS.Span): Expr {
  const depth = Gen.openDepth(typeOf(x));
  if (depth === 0) throw new Refusal(at, "this size does not fit in an INTEGER");
  let element = typeOf(x);
  while (element.kind === "Array" && element.length === undefined) element = element.element;
  const array = slice(c, x);
  const count =
    depth === 1
      ? array.length
      : js`${shapeOfRows(c, array, depth - 1)}.reduce((n, more) => n * more, ${array.length})`;
  const total = js`Math.ceil(${count} * ${String(element.smBitsize / unit)})`;
  return ir.sequence(array.steps, ir.ranged(total, { min: 0n, max: Range.safe.max }));
}
