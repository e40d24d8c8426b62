// What a macro can compute with, besides quotation and the conditionals.
import { FormError, type Place } from "../errors.ts";
import { booleanOf, type Expr, integerOf, listOf, numberOf, symbolOf, textOf } from "./Expr.ts";

type Result = boolean | number | string | readonly Expr[] | Expr;

interface Operator {
  readonly arity: readonly [least: number, most: number];
  readonly apply: (...args: Expr[]) => Result;
}

function fixed(count: number, apply: Operator["apply"]): Operator {
  return { arity: [count, count], apply };
}

function variadic(least: number, apply: Operator["apply"]): Operator {
  return { arity: [least, Infinity], apply };
}

function comparison(holds: (a: Expr, b: Expr) => boolean): Operator {
  return variadic(2, (...args) => args.slice(1).every((arg, i) => holds(args[i]!, arg)));
}

export const operators: ReadonlyMap<string, Operator> = new Map(
  Object.entries({
    List: variadic(0, (...args) => args),
    "List*": variadic(1, (...args) => [...args.slice(0, -1), ...listOf(args.at(-1)!)]),
    Cons: fixed(2, (head, tail) => [head, ...listOf(tail)]),
    Append: variadic(0, (...lists) => lists.flatMap(listOf)),
    Length: fixed(1, (arg) => (arg.kind === "text" ? arg.value : listOf(arg)).length),
    Nth: fixed(2, (list, n) => listOf(list)[indexOf(n, listOf(list).length - 1)]!),
    NthTail: fixed(2, (list, n) => listOf(list).slice(indexOf(n, listOf(list).length))),
    Cat: variadic(0, (...texts) => texts.map(textOf).join("")),
    Empty: fixed(1, (text) => textOf(text) === ""),
    Sub: fixed(3, (text, start, length) =>
      textOf(text).slice(indexOf(start, Infinity)).slice(0, indexOf(length, Infinity)),
    ),
    Intern: fixed(1, (text) => ({ kind: "symbol", value: textOf(text), at: text.at })),
    SymbolName: fixed(1, symbolOf),
    NOT: fixed(1, (arg) => !booleanOf(arg)),
    Equal: comparison(equal),
    "=": comparison(equal),
    "<": comparison((a, b) => numberOf(a) < numberOf(b)),
    "<=": comparison((a, b) => numberOf(a) <= numberOf(b)),
    ">": comparison((a, b) => numberOf(a) > numberOf(b)),
    ">=": comparison((a, b) => numberOf(a) >= numberOf(b)),
    "+": variadic(0, (...args) => args.reduce((sum, arg) => sum + numberOf(arg), 0)),
    "-": variadic(1, (first, ...rest) =>
      rest.length === 0
        ? -numberOf(first)
        : rest.reduce((left, arg) => left - numberOf(arg), numberOf(first)),
    ),
  }),
);

/** The expression for what an operator at `at` returned. */
export function toExpr(value: Result, at: Place | undefined): Expr {
  if (typeof value === "boolean") return { kind: "symbol", value: value ? "TRUE" : "FALSE", at };
  if (typeof value === "number") return { kind: "number", value, at };
  if (typeof value === "string") return { kind: "text", value, at };
  return "kind" in value ? value : { kind: "list", value, at };
}

function indexOf(expr: Expr, last: number): number {
  const n = integerOf(expr);
  if (n >= 0 && n <= last) return n;
  throw new FormError(`the index ${n} is out of range`, expr.at);
}

/** Lists that share their parts can be far larger than the work that made them. */
const maxCompared = 1_000_000;

function equal(left: Expr, right: Expr): boolean {
  const pairs = [[left, right] as const];
  for (const [a, b] of pairs) {
    if (a.kind !== "list" || b.kind !== "list") {
      if (a.kind !== b.kind || a.value !== b.value) return false;
    } else if (a.value.length !== b.value.length) return false;
    else a.value.forEach((item, i) => pairs.push([item, b.value[i]!]));
    if (pairs.length > maxCompared) throw new FormError("these lists are too large to compare");
  }
  return true;
}
