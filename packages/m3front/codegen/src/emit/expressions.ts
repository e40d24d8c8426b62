import { rangeOf } from "../ir/build.ts";
import type { Expr, Of, Place } from "../ir/nodes.ts";
import { loose, operand, tight } from "./Code.ts";
import type { Code } from "./Code.ts";
import type { Frame } from "./Frame.ts";
import { boundsTests, integerOperation } from "./integers.ts";

export function place(target: Place, frame: Frame): string {
  if (target.kind === "variable") {
    return frame.nameOf(target.variable) + (target.variable.boxed ? "[0]" : "");
  }
  const holder = operand(expression(target.holder, frame));
  const { key } = target;
  return typeof key === "string" ? `${holder}.${key}` : `${holder}[${expression(key, frame).text}]`;
}

function list(operands: readonly Expr[], frame: Frame): string {
  return operands.map((each) => expression(each, frame).text).join(", ");
}

export function expression(expr: Expr, frame: Frame): Code {
  const part = (inner: Expr): string => operand(expression(inner, frame));
  switch (expr.kind) {
    case "literal":
      return { text: expr.text, tight: !expr.text.startsWith("-") };
    case "load":
      return tight(place(expr.place, frame));
    case "define": {
      const value = expression(expr.value, frame);
      return loose(`${frame.nameOf(expr.variable)} = ${value.text}`);
    }
    case "sequence":
      return tight(`(${list(expr.operands, frame)})`);
    case "js":
      return template(expr, frame);
    case "integer":
      return integerOperation(expr, frame);
    case "compare":
      return loose(`${part(expr.left)} ${expr.op} ${part(expr.right)}`);
    case "not":
      return loose(`!${part(expr.value)}`);
    case "and":
    case "or": {
      const parts = expr.operands.map((each) =>
        each.kind === "compare" ? expression(each, frame).text : part(each),
      );
      return loose(parts.join(expr.kind === "and" ? " && " : " || "));
    }
    case "choose":
      return loose(`${part(expr.test)} ? ${list([expr.yes], frame)} : ${list([expr.no], frame)}`);
    case "inRange":
      return rangeCheck(expr, frame);
    case "notNil":
      return loose(`${part(expr.value)} ?? ${expr.fault}`);
    case "notZero":
      return loose(`${part(expr.value)} || ${expr.fault}`);
    case "call": {
      const call = `${expr.callee.name}(${list(expr.operands, frame)})`;
      return expr.callee.blocks ? loose(`yield* ${call}`) : tight(call);
    }
    case "dispatch":
      return dispatch(expr, frame);
    case "suspend":
      if (!frame.surroundings.threaded) return expression(expr.value, frame);
      return loose(`${part(expr.value)} && (yield* $threads.suspend())`);
    case "address":
      return tight(`${expr.variable.name}, ${expr.variable.boxed ? "0" : "undefined"}`);
  }
}

function template({ parts, operands }: Of<"js">, frame: Frame): Code {
  let text = parts[0]!;
  operands.forEach((each, i) => {
    const code = expression(each, frame);
    const next = parts[i + 1]!;
    const enclosed = /(?:[([]|[,:] )$/.test(parts[i]!) && /^(?:[)\],]| \})/.test(next);
    text += (enclosed ? code.text : operand(code)) + next;
  });
  // A call is tight if its opening parenthesis is not closed before the end.
  const call =
    /^(?:new )?[\w$.]+\((?:[^()]*)\)$/.test(parts.join("")) || /^[\w$.]*$/.test(parts.join(""));
  return { text, tight: call };
}

function rangeCheck({ value, bounds, limit, fault }: Of<"inRange">, frame: Frame): Code {
  const [first, again] = frame.twice(expression(value, frame));
  const tests = boundsTests(
    again,
    rangeOf(value),
    limit ? { ...bounds, max: rangeOf(value).max } : bounds,
  );
  if (limit !== undefined) tests.push(`${again} < ${operand(expression(limit, frame))}`);
  return loose(`${first}${tests.join(" && ").slice(again.length)} ? ${again} : ${fault}`);
}

function dispatch({ among, operands: [callee, ...args] }: Of<"dispatch">, frame: Frame): Code {
  const target = expression(callee!, frame);
  if (!among.blocks) return tight(`${operand(target)}(${list(args, frame)})`);
  const [procedure, result] = [frame.temporary(), frame.temporary()];
  const call = `${result} = (${procedure} = ${target.text})(${list(args, frame)})`;
  return tight(`(${call}, ${procedure}.blocks ? yield* ${result} : ${result})`);
}
