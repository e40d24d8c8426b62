import { M3CBackEnd } from "@m3ts/sem";
import { expect, test } from "vitest";
import { check } from "./support.ts";

test("the back end decides what may be a VAR argument, a LOOPHOLE and a member of a set", () => {
  const program = `UNSAFE CONST In = 1 IN SET OF [0 .. 3]{1};
    PROCEDURE P(VAR n: INTEGER) = BEGIN P(n); EVAL LOOPHOLE(n, ADDRESS) END P;`;
  const backEnd = {
    ...M3CBackEnd.forTarget(),
    varParamOK: () => false,
    loopholeOK: () => false,
    inOp: () => 0n,
  };
  const outcome = ({ errors, unit }) => [
    errors.map(({ code }) => code),
    unit.lookup("In").smExpValue,
  ];
  expect(outcome(check(program))).toEqual([[], 1n]);
  expect(outcome(check(program, { backEnd }))).toEqual([["layout", "layout"], 0n]);
});
