// RAISE, TRY and LOCK.

import type * as AS from "@m3ts/syntax";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import type { Arm, Expr, Label, Statement } from "../ir/nodes.ts";
import { declareVariable } from "./blocks.ts";
import type { Context } from "./Context.ts";
import { convert, owned } from "./conversions.ts";
import { schedule } from "./intrinsics.ts";
import { exit, statements } from "./statements.ts";

const exceptionOf = (name: AS.QualUsedId): AS.ExcId => name.id.smDef as AS.ExcId;

export function raise(c: Context, stm: AS.RaiseSt): Statement {
  const id = exceptionOf(stm.exception);
  const line = c.line(stm);
  const arg = stm.exp ? owned(c, stm.exp, id.smTypeSpec!) : ir.literal("undefined");
  c.mayRaise([id]);
  return {
    kind: "fail",
    line,
    value: js`${c.runtime("raise")}(${c.linker.exception(id)}, ${arg}, ${c.module}, ${String(line)})`,
  };
}

/** `body` within an exception frame that `handles` or `allows` some exceptions. */
export function framed(
  c: Context,
  role: "handles" | "allows",
  ids: readonly AS.ExcId[] | "ANY",
  body: Statement[],
  line: number,
): Statement {
  const list = ids === "ANY" ? '"all"' : `[${ids.map((id) => c.linker.exception(id)).join(", ")}]`;
  return {
    kind: "frame",
    line,
    body,
    frame: c.gen.share(`{ program: $program, ${role}: ${list} }`),
  };
}

export function tryExcept(c: Context, stm: AS.TrySt, tail: AS.TryExcept): Statement | Statement[] {
  const handled = tail.else
    ? "ANY"
    : tail.handlers.flatMap(({ exceptions }) => exceptions.map(exceptionOf));
  const line = c.line(stm);
  c.handlers.push(handled);
  const lowerBody = (label?: Label): [Statement[], Label | undefined] => [
    statements(c, stm.body),
    label,
  ];
  const [body, toElse] = tail.else ? c.within(true, lowerBody) : lowerBody();
  c.handlers.pop();
  if (handled.length === 0) return body;

  const caught = c.variable("raised");
  const field = (name: string): Expr => ir.load(ir.member(ir.load(caught), name));
  const arms = tail.handlers.map((handler): Arm => {
    const { exceptions, id } = handler;
    const tests = exceptions.map((name) =>
      ir.compare("===", field("exception"), ir.literal(c.linker.exception(exceptionOf(name)))),
    );
    const head = id ? [declareVariable(c, id, field("arg"))] : [];
    return {
      line: c.line(handler),
      test: ir.logical("or", tests),
      body: [...head, ...statements(c, handler.body)],
    };
  });
  const attempt: Statement = {
    kind: "catch",
    line,
    body: [framed(c, "handles", handled, body, line)],
    caught,
    arms,
  };
  if (tail.else === undefined || toElse === undefined) return attempt;

  const test = js`${ir.load(caught)} instanceof ${c.runtime("RaiseActivation")}`;
  const otherwise = statements(c, tail.else.body);
  const { used } = toElse;
  arms.push({ line: c.line(tail.else), test, body: used ? [exit(toElse, line)] : otherwise });
  if (!used) return attempt;
  // An EXIT or a RETURN jumps to the ELSE, which must therefore stand outside the `catch`.
  const done = { used: true };
  const guarded: Statement = {
    kind: "block",
    line,
    label: toElse,
    body: [attempt, exit(done, line)],
  };
  return { kind: "block", line, label: done, body: [guarded, ...otherwise] };
}

export function tryFinally(c: Context, stm: AS.TrySt, tail: AS.TryFinally): Statement {
  c.cleanups++;
  const body = statements(c, stm.body);
  c.cleanups--;
  return { kind: "finally", line: c.line(stm), body, cleanup: statements(c, tail.body) };
}

export function lock(c: Context, stm: AS.LockSt): Statement[] {
  const line = c.line(stm);
  const variable = c.variable("mutex");
  const use = (operation: string): Statement => ({
    kind: "evaluate",
    line,
    value: schedule(c, operation, [ir.load(variable)], stm),
  });
  return [
    { kind: "declare", line, variable, value: convert(c, stm.exp, c.linker.checker.types.MUTEX) },
    use("acquire"),
    { kind: "finally", line, body: statements(c, stm.body), cleanup: [use("release")] },
  ];
}
