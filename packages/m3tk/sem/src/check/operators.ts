import type * as AS from "@m3ts/syntax";
import { sameType } from "../sameType.ts";
import { baseType, isFloat, isInteger, isOrdinal, isReference } from "../typeProperties.ts";
import type { TypeSpec } from "../TypeSpec.ts";
import { adviseOnOperands } from "./advice.ts";
import { expectAssignable, failsWhenRun, isAssignable, isTolerated } from "./assignability.ts";
import type { Context } from "./Context.ts";
import { annotate, checkCondition, checkValue, fold, poison } from "./expressions.ts";

/** Checks `NOT p`, `+x` or `-x`. */
export function checkUnary(c: Context, exp: AS.Unary): TypeSpec {
  let type: TypeSpec = c.types.BOOLEAN;
  if (exp.op === "NOT") checkCondition(c, exp.exp);
  else {
    type = baseType(checkValue(c, exp.exp));
    if (!isInteger(type) && !isFloat(type)) {
      c.mismatch(exp.exp, `a number after "${exp.op}"`, type);
      return poison(c, exp);
    }
  }
  annotate(exp, type);
  const value = exp.exp.smExpValue;
  return value === undefined ? type : fold(c, exp, c.backEnd.unaryOp(exp, value));
}

/** Checks `left op right`, following a chain of operators leftwards without recursion. */
export function checkBinary(c: Context, exp: AS.Binary): TypeSpec {
  if (exp.left.kind === "Binary") {
    const chain: AS.Binary[] = [];
    for (let next: AS.Exp = exp.left; next.kind === "Binary"; next = next.left) chain.push(next);
    for (let i = chain.length - 1; i >= 0; i--) checkOperation(c, chain[i]!);
  }
  return checkOperation(c, exp);
}

/** Whether the result of `op` has the type of its operands. */
export function isArithmetic(op: AS.BinaryOp): boolean {
  return op === "+" || op === "-" || op === "*" || op === "/" || op === "DIV" || op === "MOD";
}

function checkOperation(c: Context, exp: AS.Binary): TypeSpec {
  const { op, left, right } = exp;
  const type = typeOfOperation(c, exp);
  if (type === undefined) return poison(c, exp);
  annotate(exp, type);

  const x = left.smExpValue;
  const y = right.smExpValue;
  if (y === 0n && (op === "DIV" || op === "MOD"))
    failsWhenRun(c, exp, `${c.quote(exp)} divides by zero`);
  if (x === undefined || y === undefined) return type;
  if (op !== "IN") return fold(c, exp, c.backEnd.binaryOp(exp, x, y));
  return typeof y === "object" && y?.kind === "Set" ? fold(c, exp, c.backEnd.inOp(x, y)) : type;
}

/** The type of the result; none after an error. */
function typeOfOperation(c: Context, exp: AS.Binary): TypeSpec | undefined {
  const { op, left, right } = exp;
  const { BOOLEAN, TEXT } = c.types;
  if (op === "AND" || op === "OR") {
    checkCondition(c, left);
    checkCondition(c, right);
    return BOOLEAN;
  }
  const a = baseType(checkValue(c, left));
  const b = baseType(checkValue(c, right));
  if (op === "&") return joinsTexts(c, exp) ? TEXT : undefined;
  if (a.kind === "Bad" || b.kind === "Bad") return undefined;
  const type = isArithmetic(op)
    ? arithmeticType(c, exp, a, b)
    : areRelated(c, exp, a, b)
      ? BOOLEAN
      : undefined;
  if (type === undefined) {
    const operands = `${c.show(left.smExpTypeSpec!)} and ${c.show(right.smExpTypeSpec!)}`;
    c.error(
      "type-mismatch",
      exp,
      `"${op}" cannot be applied to ${operands}${adviseOnOperands(c, op, a, b)}`,
    );
  }
  return type;
}

function joinsTexts(c: Context, exp: AS.Binary): boolean {
  const { TEXT } = c.types;
  const operands = [exp.left, exp.right];
  if (operands.some(({ smExpTypeSpec }) => isAssignable(c, smExpTypeSpec!, TEXT)))
    return operands.every((operand) => expectAssignable(c, operand, TEXT, 'an operand of "&"'));
  const found = operands.map(({ smExpTypeSpec }) => c.show(smExpTypeSpec!)).join(" and ");
  c.error("type-mismatch", exp, `"&" joins texts, not ${found}; conditions are joined with AND`);
  return false;
}

/** Whether `type` is ADDRESS or another untraced reference type. */
export function isAddress(type: TypeSpec): boolean {
  return isReference(type) && !type.traced;
}

function arithmeticType(
  c: Context,
  exp: AS.Binary,
  a: TypeSpec,
  b: TypeSpec,
): TypeSpec | undefined {
  const { op } = exp;
  if (isInteger(a)) return a.kind === b.kind && op !== "/" ? a : undefined;
  if (isFloat(a)) return a.kind === b.kind && op !== "DIV" ? a : undefined;
  if (a.kind === "Set") return op !== "DIV" && op !== "MOD" && sameType(a, b) ? a : undefined;
  const moves = (op === "+" || op === "-") && b.kind === "Integer";
  if (!isAddress(a) || !(moves || (op === "-" && isAddress(b)))) return undefined;
  c.requireUnsafe(exp, "address arithmetic");
  return moves ? c.types.ADDRESS : c.types.INTEGER;
}

function areRelated(c: Context, exp: AS.Binary, a: TypeSpec, b: TypeSpec): boolean {
  const { op } = exp;
  if (op === "IN")
    return b.kind === "Set" && isOrdinal(a) && isAssignable(c, a, baseType(b.element));
  if (op === "=" || op === "#")
    return isAssignable(c, a, b) || isAssignable(c, b, a) || isTolerated(c, exp, a, b);
  if (isOrdinal(a) || isFloat(a) || a.kind === "Set") return isAssignable(c, a, b);
  if (!isAddress(a) || !isAddress(b)) return false;
  c.requireUnsafe(exp, "ordering addresses");
  return true;
}
