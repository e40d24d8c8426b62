import { Text } from "@m3ts/m3core";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Expr, Label, Statement, SwitchArm } from "../ir/nodes.ts";
import type { Range } from "../ir/Range.ts";
import { assign, bind, update } from "./assignments.ts";
import { block, declareVariable } from "./blocks.ts";
import { rangeOfType } from "./Context.ts";
import type { Context } from "./Context.ts";
import { convert, owned } from "./conversions.ts";
import { lock, raise, tryExcept, tryFinally } from "./exceptions.ts";
import { ordinal, value } from "./expressions.ts";
import { builtinName, definitionOf } from "./tree.ts";

export function statements(c: Context, body: readonly AS.Stm[]): Statement[] {
  return body.flatMap((each) => c.linker.attempt(c.unit, each, () => statement(c, each)) ?? []);
}

function statement(c: Context, stm: AS.Stm): Statement | Statement[] {
  const line = c.line(stm);
  switch (stm.kind) {
    case "AssignSt":
      return assign(c, stm);
    case "CallSt":
      return builtinName(stm.call)
        ? update(c, stm.call)
        : { kind: "evaluate", line, value: value(c, stm.call) };
    case "EvalSt":
      return { kind: "evaluate", line, value: value(c, stm.exp) };
    case "Block":
      return { kind: "block", line, body: block(c, stm) };
    case "WithSt":
      return [...stm.bindings.flatMap((each) => bind(c, each)), ...statements(c, stm.body)];
    case "IfSt": {
      const arms = [stm, ...stm.elsifs].map(({ exp, body }) => ({
        line: c.line(exp),
        test: value(c, exp),
        body: statements(c, body),
      }));
      return { kind: "if", line, arms, otherwise: statements(c, stm.else?.body ?? []) };
    }
    case "CaseSt":
      return caseStatement(c, stm);
    case "TypecaseSt":
      return typecase(c, stm);
    case "LoopSt":
      return c.within(false, (label) => ({
        kind: "loop",
        line,
        label,
        test: undefined,
        body: statements(c, stm.body),
      }));
    case "WhileSt":
      return c.within(false, (label) => ({
        kind: "loop",
        line,
        label,
        test: value(c, stm.exp),
        body: statements(c, stm.body),
      }));
    case "RepeatSt":
      return c.within(false, (label) => {
        const body = [
          ...statements(c, stm.body),
          when(value(c, stm.exp), exit(label, c.line(stm.exp))),
        ];
        return { kind: "loop", line, label, test: undefined, body };
      });
    case "ForSt":
      return c.within(false, (label) => forLoop(c, stm, label));
    case "ExitSt":
      return exit(c.targets.at(-1)!.label, line);
    case "ReturnSt":
      return returnStatement(c, stm);
    case "RaiseSt":
      return raise(c, stm);
    case "TrySt":
      return stm.tail.kind === "TryExcept"
        ? tryExcept(c, stm, stm.tail)
        : tryFinally(c, stm, stm.tail);
    case "LockSt":
      return lock(c, stm);
    case "AssertSt":
      return assertion(c, stm);
    case "DebugSt": {
      const texts = stm.texts.map((text) => value(c, text));
      const message = js`${c.runtime("debugMsg")}(${c.module}, ${String(line)}, [${texts}])`;
      return when(stm.exp ? value(c, stm.exp) : ir.literal("true"), {
        kind: "evaluate",
        line,
        value: message,
      });
    }
    case "BadStm":
      throw new Error("a tree with errors cannot be compiled");
  }
}

function when(test: Expr, action: Statement): Statement {
  return {
    kind: "if",
    line: action.line,
    arms: [{ line: action.line, test, body: [action] }],
    otherwise: [],
  };
}

function assertion(c: Context, stm: AS.AssertSt): Statement {
  const line = c.line(stm);
  const { TEXT } = c.linker.checker.types;
  const quoted = c.unit.source.text
    .slice(stm.start, stm.end)
    .replace(/^<\*\s*ASSERT\s*|\s*\*>$/g, "");
  const message = stm.message
    ? convert(c, stm.message, TEXT)
    : ir.literal(c.gen.constant(Text.fromUnicode(quoted.replace(/\s+/g, " ")), TEXT));
  const failure = js`${c.runtime("assertFailed")}(${c.module}, ${String(line)}, ${message})`;
  return when(ir.not(value(c, stm.exp)), { kind: "fail", line, value: failure });
}

export function exit(label: Label, line: number): Statement {
  label.used = true;
  return { kind: "exit", line, label };
}

/** To the language RETURN is an exception, so an ELSE handler takes it. */
function returnStatement(c: Context, stm: AS.ReturnSt): Statement[] {
  const line = c.line(stm);
  const returned = stm.exp && result(c, stm.exp);
  const catcher = c.targets.findLast(({ catches }) => catches);
  if (catcher === undefined) return [{ kind: "return", line, value: returned }];
  return [
    ...(returned ? [{ kind: "evaluate", line, value: returned } as const] : []),
    exit(catcher.label, line),
  ];
}

/** A local record or array can be given away, unless a FINALLY clause could still change it. */
function result(c: Context, exp: AS.Exp): Expr {
  const type = c.signature!.result!;
  const id = definitionOf(exp);
  const expiring =
    id?.kind === "VarId" && c.family.owners.get(id) === c.procedure && c.cleanups === 0;
  return expiring ? convert(c, exp, type) : owned(c, exp, type);
}

function forLoop(c: Context, stm: AS.ForSt, label: Label): Statement {
  const { id } = stm;
  const [from, to, by] = [
    ordinal(c, stm.from),
    ordinal(c, stm.to),
    stm.by ? value(c, stm.by) : ir.integer(1),
  ];
  const variable = c.variable(id.name, rangeOfType(id.smTypeSpec!) ?? { min: 0n, max: 1n });
  c.family.bindings.set(id, { form: "variable", variable });
  const head = Gen.isBoolean(id.smTypeSpec!)
    ? [declareVariable(c, id, ir.compare("!==", ir.load(variable), ir.integer(0)))]
    : [];
  return {
    kind: "for",
    line: c.line(stm),
    label,
    variable,
    from,
    to,
    by,
    body: [...head, ...statements(c, stm.body)],
  };
}

function otherwise(c: Context, stm: AS.CaseSt | AS.TypecaseSt): Statement[] {
  if (stm.else !== undefined) return statements(c, stm.else.body);
  const fault = c.fault(stm.kind === "CaseSt" ? "UnhandledCase" : "UnhandledTypecase", stm);
  return [{ kind: "fail", line: c.line(stm), value: js`${fault}` }];
}

function caseStatement(c: Context, stm: AS.CaseSt): Statement {
  const range = (label: AS.Exp | AS.Range): Range => {
    const [low, high] = label.kind === "Range" ? [label.low, label.high] : [label, label];
    return { min: low.smExpValue as bigint, max: high.smExpValue as bigint };
  };
  const subject = ordinal(c, stm.exp);
  const arms = stm.cases.map(({ labels, body }) => ({
    labels: labels.map(range).filter(({ min, max }) => min <= max),
    body: statements(c, body),
  }));
  return { kind: "switch", line: c.line(stm), value: subject, arms, otherwise: otherwise(c, stm) };
}

function typecase(c: Context, stm: AS.TypecaseSt): Statement[] {
  const line = c.line(stm);
  const variable = c.variable("subject");
  const subject: Statement = { kind: "declare", line, variable, value: value(c, stm.exp) };
  const cells = c.gen.typecase(
    stm.cases.flatMap(({ types }) => types.map(({ smTypeSpec }) => smTypeSpec!)),
  );
  let next = 0n;
  const arms = stm.cases.map(({ types, id, body }): SwitchArm => {
    const min = next;
    next += BigInt(types.length);
    const head = id ? [declareVariable(c, id, ir.load(variable))] : [];
    return { labels: [{ min, max: next - 1n }], body: [...head, ...statements(c, body)] };
  });
  const index = js`${c.runtime("scanTypecase")}(${ir.load(variable)}, ${cells}, $program.types)`;
  return [subject, { kind: "switch", line, value: index, arms, otherwise: otherwise(c, stm) }];
}
