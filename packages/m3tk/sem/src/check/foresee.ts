import type * as AS from "@m3ts/syntax";
import { baseType, unpack } from "../typeProperties.ts";
import type { TypeSpec } from "../TypeSpec.ts";
import type { Context } from "./Context.ts";
import { checkOperand } from "./expressions.ts";
import { isArithmetic } from "./operators.ts";

/**
 * The type that `exp` will have, if that shows before the rest of it is checked. It is called in
 * the middle of checking `exp`, when all that stands left of the current operand has its type.
 */
export function foreseeType(c: Context, exp: AS.Exp): TypeSpec | undefined {
  let first = exp;
  while (first.kind === "Binary" && isArithmetic(first.op)) first = first.left;
  const type = first.smExpTypeSpec ?? foreseeOperand(c, first);
  return type && first !== exp ? baseType(type) : type;
}

function foreseeOperand(c: Context, exp: AS.Exp): TypeSpec | undefined {
  switch (exp.kind) {
    case "Binary":
      return exp.op === "&" ? c.types.TEXT : c.types.BOOLEAN;
    case "Unary":
      return exp.op === "NOT" ? c.types.BOOLEAN : foreseeType(c, exp.exp);
    case "Constructor":
      return exp.type.smTypeSpec;
    case "Index": {
      const array = exp.array.smExpTypeSpec && unpack(exp.array.smExpTypeSpec);
      return array?.kind === "Array" ? array.element : undefined;
    }
    case "Call": {
      const callee = exp.callee.smExpTypeSpec;
      if (callee?.kind !== "Procedure") return undefined;
      if (callee.result?.kind !== "Any") return callee.result;
      return foreseeBuiltin(
        c,
        callee.smDefId?.name,
        exp.actuals.map((actual) => actual.exp),
      );
    }
    default:
      return undefined;
  }
}

function foreseeBuiltin(
  c: Context,
  name: string | undefined,
  [x, y]: readonly AS.Exp[],
): TypeSpec | undefined {
  const base = (exp: AS.Exp | undefined): TypeSpec | undefined => {
    const type = exp && foreseeType(c, exp);
    return type && baseType(type);
  };
  // prettier-ignore
  switch (name) {
    case "NEW": return x?.smExpTypeSpec;
    case "ABS": case "MIN": case "MAX": return base(x);
    case "FIRST": case "LAST": return x?.kind === "TypeActual" && x.type.kind === "SubrangeType" ? base(x.type.low) : undefined;
    case "ORD": return base(x) && (base(x)?.kind === "Longint" ? c.types.LONGINT : c.types.INTEGER);
    case "FLOAT": return y ? checkOperand(c, y) : c.types.REAL;
    case "FLOOR": case "CEILING": case "ROUND": case "TRUNC": return y ? checkOperand(c, y) : c.types.INTEGER;
    case "VAL": case "NARROW": case "LOOPHOLE": return y && checkOperand(c, y);
    default: return undefined;
  }
}
