import { unpack } from "@m3ts/sem";
import type { SetSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Expr } from "../ir/nodes.ts";
import type { Context } from "./Context.ts";
import { ordinal, value } from "./expressions.ts";
import { typeOf } from "./tree.ts";

const operations = {
  "+": { bitwise: "| ", large: "union" },
  "-": { bitwise: "& ~", large: "difference" },
  "*": { bitwise: "& ", large: "intersection" },
  "/": { bitwise: "^ ", large: "symmetricDifference" },
} as const;

const isSmall = (type: SetSpec): boolean => Gen.setWords(type) === 1;

export function setOperation(
  c: Context,
  op: "+" | "-" | "*" | "/",
  a: Expr,
  b: Expr,
  type: SetSpec,
): Expr {
  const { bitwise, large } = operations[op];
  return isSmall(type) ? js`${a} ${bitwise}${b}` : js`${c.runtime(large)}(${a}, ${b})`;
}

export function setRelation(
  c: Context,
  op: "<" | "<=" | ">" | ">=",
  a: Expr,
  b: Expr,
  type: SetSpec,
): Expr {
  const subset = (x: Expr, y: Expr): Expr =>
    isSmall(type) ? js`(${x} & ~${y}) === 0` : js`${c.runtime("subset")}(${x}, ${y})`;
  return ir.using([a, b], (x, y) => {
    const [part, whole] = op.startsWith("<") ? [x, y] : [y, x];
    return op.endsWith("=")
      ? subset(part, whole)
      : ir.logical("and", [subset(part, whole), ir.not(subset(whole, part))]);
  });
}

/** The tests that `n` is from `low` to `high`, leaving out what its range settles. */
function between(n: Expr, low: bigint, high: bigint): Expr[] {
  const { min, max } = ir.rangeOf(n);
  if (low === high) return [ir.compare("===", n, ir.integer(low))];
  return [
    ...(min < low ? [ir.compare(">=", n, ir.integer(low))] : []),
    ...(max > high ? [ir.compare("<=", n, ir.integer(high))] : []),
  ];
}

export function membership(c: Context, element: AS.Exp, set: AS.Exp): Expr {
  const type = unpack(typeOf(set)) as SetSpec;
  const constant = set.smExpValue;
  if (typeof constant === "object" && constant?.kind === "Set" && constant.ranges.length <= 3) {
    return ir.using([ordinal(c, element)], (n) =>
      ir.logical(
        "or",
        constant.ranges.map(([low, high]) => ir.logical("and", between(n, low, high))),
      ),
    );
  }
  const { min, max } = unpack(type.element);
  return ir.using([ordinal(c, element), value(c, set)], (n, bits) => {
    const test = ir.using([ir.arithmetic("subtract", n, ir.integer(min))], (i) =>
      isSmall(type)
        ? js`(${bits} >>> ${i} & 1) !== 0`
        : js`(${bits}[${i} >> 5] >>> ${i} & 1) !== 0`,
    );
    return ir.logical("and", [...between(n, min, max), test]);
  });
}

/** The set `exp`, or its union with `base`. */
export function constructSet(c: Context, exp: AS.Constructor, type: SetSpec, base?: Expr): Expr {
  const bounds = unpack(type.element);
  const bit = (element: AS.Exp): Expr =>
    ir.arithmetic(
      "subtract",
      ir.inRange(ordinal(c, element), bounds, c.fault("ValueOutOfRange", element)),
      ir.integer(bounds.min),
    );
  const elements = exp.smActuals!;
  if (isSmall(type)) {
    const words = elements.map((each) =>
      each.kind === "Range"
        ? js`${c.runtime("bitRange")}(${bit(each.low)}, ${bit(each.high)})`
        : js`1 << ${bit(each)}`,
    );
    return ir.joined("|", base ? [base, ...words] : words);
  }
  const ends = elements.flatMap((each) => {
    if (each.kind === "Range") return [bit(each.low), bit(each.high)];
    const steps: Expr[] = [];
    const held = ir.hold(bit(each), steps);
    return [ir.sequence(steps, held), held];
  });
  return js`${c.runtime("include")}(${base ?? c.gen.zero(type)}, [${ends}])`;
}
