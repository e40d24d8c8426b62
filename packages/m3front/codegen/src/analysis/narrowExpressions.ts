import * as build from "../ir/build.ts";
import type { Comparison, Expr, Of, Place, Variable } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import { Facts } from "./Facts.ts";
import type { Fact } from "./Facts.ts";

/** A condition, with what is known if it holds and if it does not. */
export interface Branching {
  readonly test: Expr;
  readonly yes: Facts;
  readonly no: Facts;
}

const negated = { "===": "!==", "!==": "===", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;
const flipped = { "===": "===", "!==": "!==", "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;

/** The variable whose value `expr` is. */
function subject(expr: Expr): Variable | undefined {
  return expr.kind === "load" && expr.place.kind === "variable" ? expr.place.variable : undefined;
}

function learn(expr: Expr, fact: Fact, facts: Facts): void {
  const variable = subject(expr);
  if (variable !== undefined) facts.set(variable, fact);
}

/** What is known of the value of a narrowed `expr`. */
export function factOf(expr: Expr, facts: Facts): Fact | undefined {
  if (expr.range !== undefined) return expr.range;
  const variable = subject(expr);
  if (variable !== undefined) return facts.get(variable);
  return expr.present ? "notNil" : undefined;
}

export function narrowPlace(place: Place, facts: Facts): Place {
  if (place.kind === "variable") return place;
  const holder = narrow(place.holder, facts);
  return build.member(holder, typeof place.key === "string" ? place.key : narrow(place.key, facts));
}

/** `expr` with tighter ranges and fewer checks. What its checks establish is added to `facts`. */
export function narrow(expr: Expr, facts: Facts): Expr {
  switch (expr.kind) {
    case "literal":
    case "address":
      return expr;
    case "load": {
      if (expr.place.kind === "member") return { ...expr, place: narrowPlace(expr.place, facts) };
      const fact = facts.get(expr.place.variable);
      return typeof fact === "object" ? build.ranged(expr, fact) : expr;
    }
    case "define": {
      const value = narrow(expr.value, facts);
      facts.set(expr.variable, factOf(value, facts));
      return { ...expr, value, range: value.range };
    }
    case "sequence": {
      const operands = expr.operands.map((operand) => narrow(operand, facts));
      return { ...expr, operands, range: operands.at(-1)!.range ?? expr.range };
    }
    case "js":
    case "call":
    case "dispatch":
      return { ...expr, operands: expr.operands.map((operand) => narrow(operand, facts)) };
    case "integer":
      return build.arithmetic(expr.op, narrow(expr.left, facts), narrow(expr.right, facts));
    case "compare":
      return { ...expr, left: narrow(expr.left, facts), right: narrow(expr.right, facts) };
    case "not":
    case "suspend":
      return { ...expr, value: narrow(expr.value, facts) };
    case "and":
    case "or":
      return branch(expr, facts).test;
    case "choose": {
      const { test, yes, no } = branch(expr.test, facts);
      const chosen = build.choose(test, narrow(expr.yes, yes), narrow(expr.no, no));
      return build.ranged(chosen, chosen.range ?? expr.range);
    }
    case "inRange":
      return narrowRangeCheck(expr, facts);
    case "notZero":
      return build.notZero(narrow(expr.value, facts), expr.fault);
    case "notNil": {
      const value = narrow(expr.value, facts);
      if (expr.dispatch?.hasNil === false || factOf(value, facts) === "notNil") return value;
      learn(value, "notNil", facts);
      return { ...expr, value };
    }
  }
}

function narrowRangeCheck(expr: Of<"inRange">, facts: Facts): Expr {
  const value = narrow(expr.value, facts);
  const limit = expr.limit && narrow(expr.limit, facts.copy());
  const checked = build.inRange(value, expr.bounds, expr.fault, limit);
  const range = build.rangeOf(checked);
  learn(value, range, facts);
  // If `i + 1` is a subscript, `i` is small too.
  if (value.kind === "integer" && (value.op === "add" || value.op === "subtract")) {
    const back = Range.unwrapped(
      value.op === "add" ? "subtract" : "add",
      range,
      build.rangeOf(value.right),
    );
    if (Range.within(back, Range.int64)) {
      learn(value.left, Range.meet(build.rangeOf(value.left), back), facts);
    }
  }
  return checked;
}

/** Narrows a condition. `facts` gains only what holds either way. */
export function branch(condition: Expr, facts: Facts): Branching {
  if (condition.kind === "not") {
    const { test, yes, no } = branch(condition.value, facts);
    return { test: build.not(test), yes: no, no: yes };
  }
  if (condition.kind === "and" || condition.kind === "or") {
    const and = condition.kind === "and";
    let onward = facts;
    const early: Facts[] = [];
    const operands = condition.operands.map((operand) => {
      const { test, yes, no } = branch(operand, onward);
      early.push(and ? no : yes);
      onward = and ? yes : no;
      return test;
    });
    const decided = Facts.merge(early)!;
    const test = { ...condition, operands };
    return and ? { test, yes: onward, no: decided } : { test, yes: decided, no: onward };
  }
  const test = narrow(condition, facts);
  const [yes, no] = [facts.copy(), facts.copy()];
  if (test.kind === "compare") {
    for (const [op, outcome] of [
      [test.op, yes],
      [negated[test.op], no],
    ] as const) {
      assume(test.left, op, test.right, outcome);
      assume(test.right, flipped[op], test.left, outcome);
    }
  }
  return { test, yes, no };
}

/** Adds what `left op right` says of `left`. */
function assume(left: Expr, op: Comparison, right: Expr, facts: Facts): void {
  if (op === "!==" && right.kind === "literal" && right.text === "null")
    learn(left, "notNil", facts);
  if (left.range === undefined || right.range === undefined) return;
  const { min, max } = right.range;
  const own = left.range;
  const allowed = {
    "===": right.range,
    "!==": min === max && min === own.min ? { min: min + 1n, max: own.max } : own,
    "<": { min: own.min, max: max - 1n },
    "<=": { min: own.min, max },
    ">": { min: min + 1n, max: own.max },
    ">=": { min, max: own.max },
  }[op];
  learn(left, Range.meet(allowed, own), facts);
}
