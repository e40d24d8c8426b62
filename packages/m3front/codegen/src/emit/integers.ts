// Exact 64-bit arithmetic. Where ranges prove that operands and result are safe integers, it is one
// JavaScript operator. Elsewhere the operator is guarded inline, and the runtime does the rest. The
// guard is not left to the runtime because the engine learns types per call site: one caller with
// a `bigint` would slow every other.

import { Gen } from "@m3ts/types";
import { rangeOf, valueOf } from "../ir/build.ts";
import type { Expr, Of } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import { after, loose, operand, tight } from "./Code.ts";
import type { Code } from "./Code.ts";
import { expression } from "./expressions.ts";
import type { Frame } from "./Frame.ts";

const operators = { add: "+", subtract: "-", multiply: "*", and: "&", or: "|", xor: "^" } as const;
const wordFunctions = { and: "wordAnd", or: "wordOr", xor: "wordXor" } as const;
const natural: Range.Range = { min: 0n, max: Range.safe.max };

/** The comparisons that show a value of `range`, named `name`, to be within `bounds`. */
export function boundsTests(name: string, range: Range.Range, bounds: Range.Range): string[] {
  return [
    ...(range.min < bounds.min ? [`${name} >= ${Gen.integerLiteral(bounds.min)}`] : []),
    ...(range.max > bounds.max ? [`${name} <= ${Gen.integerLiteral(bounds.max)}`] : []),
  ];
}

function numberTests(name: string, range: Range.Range): string[] {
  return Range.within(range, Range.safe) ? [] : [`typeof ${name} === "number"`];
}

function isPowerOfTwo(value: bigint | undefined): value is bigint {
  return value !== undefined && value > 0n && (value & (value - 1n)) === 0n;
}

export function integerOperation(expr: Of<"integer">, frame: Frame): Code {
  const { op, left, right } = expr;
  const range = rangeOf(expr);
  const bitwise = op === "and" || op === "or" || op === "xor";
  if (bitwise || (op === "mod" && isPowerOfTwo(valueOf(right)))) {
    if (Range.within(range, Range.int32)) return low32(expr, frame);
    if (Range.within(range, Range.uint32)) return loose(`${operand(low32(expr, frame))} >>> 0`);
  }
  const [x, y] = [expression(left, frame), expression(right, frame)];
  if (bitwise)
    return tight(`${frame.surroundings.runtime(wordFunctions[op])}(${x.text}, ${y.text})`);
  const direct = plan(expr, operand(x), operand(y), () => "");
  if (direct.tests.length === 0) return loose(direct.fast);

  const steps: string[] = [];
  const a = frame.hold(x, steps, right.calls === true && !isLocal(left));
  const b = frame.hold(y, steps);
  const { tests, fast } = plan(expr, a, b, () => frame.temporary());
  const slow =
    op === "shiftRight"
      ? `${frame.surroundings.runtime("wordShift")}(${a}, -${b})`
      : `${frame.surroundings.runtime(op)}(${a}, ${b})`;
  return after(steps, loose(`${tests.join(" && ")} ? ${fast} : ${slow}`));
}

/** Whether `expr` is a variable that no call can change. */
function isLocal(expr: Expr): boolean {
  if (expr.kind !== "load" || expr.place.kind !== "variable") return false;
  const { constant, shared, boxed } = expr.place.variable;
  return constant || !(shared || boxed);
}

/** Plain JavaScript for `a op b`, and the tests under which it is exact. */
function plan(
  { op, left, right }: Of<"integer">,
  a: string,
  b: string,
  temporary: () => string,
): { tests: string[]; fast: string } {
  const [x, y] = [rangeOf(left), rangeOf(right)];
  const numbers = [...new Set([...numberTests(a, x), ...numberTests(b, y)])];
  const constant = valueOf(right);
  switch (op) {
    case "shiftRight":
      if (Range.within(x, Range.uint32) && y.min < 32n) return { tests: [], fast: `${a} >>> ${b}` };
      return { tests: boundsTests(a, x, natural), fast: `Math.floor(${a} / ${1n << y.min})` };
    case "div": {
      const small = Range.within(x, Range.int32);
      if (isPowerOfTwo(constant) && constant < 1n << 31n) {
        return {
          tests: boundsTests(a, x, Range.int32),
          fast: `${a} >> ${constant.toString(2).length - 1}`,
        };
      }
      if (small && x.min >= 0n && y.min >= 0n) return { tests: numbers, fast: `(${a} / ${b}) | 0` };
      return { tests: numbers, fast: `Math.floor(${a} / ${b})` };
    }
    case "mod":
      return {
        tests: [...boundsTests(a, x, natural), ...boundsTests(b, y, natural)],
        fast: `${a} % ${b}`,
      };
    default: {
      const plain = `${a} ${operators[op]} ${b}`;
      const result = Range.unwrapped(op, Range.meet(x, Range.safe), Range.meet(y, Range.safe));
      if (Range.within(result, Range.safe)) return { tests: numbers, fast: plain };
      const name = temporary();
      const [first, ...rest] = boundsTests(name, result, Range.safe);
      const computing = `(${name} = ${plain})${first!.slice(name.length)}`;
      return { tests: [...numbers, computing, ...rest], fast: name };
    }
  }
}

/**
 * The low 32 bits of `expr`, signed. Those of a sum or a product depend only on those of its
 * operands, so a hash that is masked at the end never needs a `bigint` on the way.
 */
function low32(expr: Expr, frame: Frame): Code {
  const constant = valueOf(expr);
  if (constant !== undefined)
    return expression({ kind: "literal", text: `${BigInt.asIntN(32, constant)}` }, frame);
  const low = (part: Expr): string => operand(low32(part, frame));
  if (expr.kind === "integer") {
    const { op, left, right } = expr;
    const modulus = valueOf(right);
    if (op === "multiply") return tight(`Math.imul(${low(left)}, ${low(right)})`);
    if (op === "add" || op === "subtract")
      return loose(`(${low(left)} ${operators[op]} ${low(right)}) | 0`);
    if (op === "and" || op === "or" || op === "xor")
      return loose(`${low(left)} ${operators[op]} ${low(right)}`);
    if (op === "mod" && isPowerOfTwo(modulus))
      return loose(`${low(left)} & ${BigInt.asIntN(32, modulus - 1n)}`);
  }
  const code = expression(expr, frame);
  if (Range.within(rangeOf(expr), Range.int32)) return code;
  if (Range.within(rangeOf(expr), Range.safe)) return loose(`${operand(code)} | 0`);
  const [first, again] = frame.twice(code);
  const slow = `${frame.surroundings.runtime("wordLow")}(${again})`;
  return loose(`typeof ${first} === "number" ? ${again} | 0 : ${slow}`);
}
