import { baseType, isOrdinal, isReference, unpack } from "@m3ts/sem";
import type { ArraySpec, TypeSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Comparison, Expr } from "../ir/nodes.ts";
import type { Context } from "./Context.ts";
import { convert } from "./conversions.ts";
import { slice, spread } from "./designators.ts";
import { ordinal, value } from "./expressions.ts";
import { Refusal } from "./Refusal.ts";
import { constructSet, membership, setOperation, setRelation } from "./sets.ts";
import { chain, typeOf } from "./tree.ts";

export function unary(c: Context, exp: AS.Unary): Expr {
  const operand = value(c, exp.exp);
  if (exp.op !== "-") return exp.op === "NOT" ? ir.not(operand) : operand;
  return isOrdinal(typeOf(exp)) ? ir.negated(operand) : js`-${operand}`;
}

/** `result`, rounded as the floating-point `type` requires. */
export function rounded(result: Expr, type: TypeSpec): Expr {
  return unpack(type).kind === "Real" ? js`Math.fround(${result})` : result;
}

export function binary(c: Context, exp: AS.Binary): Expr {
  const { op, left, right } = exp;
  if (op === "AND" || op === "OR")
    return ir.logical(
      op === "AND" ? "and" : "or",
      chain(exp).map((each) => value(c, each)),
    );
  if (op === "&") {
    const texts = chain(exp).map((each) =>
      ir.notNil(convert(c, each, typeOf(exp)), c.fault("BadMemoryReference", each)),
    );
    return ir.present(ir.joined("+", texts));
  }
  if (op === "IN") return membership(c, left, right);
  if (op === "=" || op === "#") return equality(c, left, right, op === "=");
  return op === "<" || op === "<=" || op === ">" || op === ">="
    ? relation(c, exp, op)
    : arithmetic(c, exp, op);
}

function arithmetic(c: Context, exp: AS.Binary, op: "+" | "-" | "*" | "/" | "DIV" | "MOD"): Expr {
  const type = baseType(typeOf(exp.left));
  if (isReference(type)) throw new Refusal(exp, "address arithmetic cannot be done in JavaScript");
  if (
    type.kind === "Set" &&
    op === "+" &&
    exp.right.kind === "Constructor" &&
    exp.right.smExpValue === undefined
  ) {
    return constructSet(c, exp.right, type, value(c, exp.left));
  }
  const [left, right] = [value(c, exp.left), value(c, exp.right)];
  if (type.kind === "Set") return setOperation(c, op as "+" | "-" | "*" | "/", left, right, type);
  if (isOrdinal(type)) {
    if (op !== "DIV" && op !== "MOD")
      return ir.arithmetic(op === "+" ? "add" : op === "-" ? "subtract" : "multiply", left, right);
    return ir.arithmetic(
      op === "DIV" ? "div" : "mod",
      left,
      ir.notZero(right, c.fault("IntegerDivideByZero", exp.right)),
    );
  }
  if (op !== "MOD") return rounded(js`${left} ${op} ${right}`, type);
  return ir.using([left, right], (x, y) => {
    const whole = rounded(js`${y} * Math.floor(${rounded(js`${x} / ${y}`, type)})`, type);
    return rounded(js`${x} - ${whole}`, type);
  });
}

function relation(c: Context, exp: AS.Binary, op: Comparison & AS.BinaryOp): Expr {
  const { left, right } = exp;
  const type = baseType(typeOf(left));
  if (isOrdinal(type)) return ir.compare(op, ordinal(c, left), ordinal(c, right));
  if (type.kind === "Set") return setRelation(c, op, value(c, left), value(c, right), type);
  if (isReference(type)) throw new Refusal(exp, "addresses have no order in JavaScript");
  return ir.compare(op, value(c, left), value(c, right));
}

function equality(c: Context, left: AS.Exp, right: AS.Exp, equal: boolean): Expr {
  const type = typeOf(left);
  let same: Expr;
  if ([left, right].some((each) => Gen.formOf(typeOf(each)) === "open")) {
    const each = c.gen.comparer((unpack(type) as ArraySpec).element);
    const both = [...spread(slice(c, left)), ...spread(slice(c, right))];
    same = js`${c.runtime("equalElements")}(${both}${each ? `, ${each}` : ""})`;
  } else {
    const comparer = c.gen.comparer(type);
    if (comparer === undefined)
      return ir.compare(equal ? "===" : "!==", value(c, left), value(c, right));
    same = js`${comparer}(${value(c, left)}, ${value(c, right)})`;
  }
  return equal ? same : ir.not(same);
}
