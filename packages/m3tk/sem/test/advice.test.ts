import { expect, test } from "vitest";
import { check } from "./support.ts";

test.each([
  ["BEGIN EVAL Word.Not(1)", "; add IMPORT Word"],
  ["INTERFACE I; TYPE T = CHAR; VAR x: I.T; END I.", 'uses its own names without "I."'],
  ["IMPORT Word AS W; BEGIN EVAL Xor(1, 2)", 'did you mean "W.Xor"?'],
  ["TYPE Color = {Red, Green}; VAR c: Color := Red;", 'did you mean "Color.Red"?'],
  ["BEGIN EVAL Nowhere.x", '"Nowhere" is not declared'],
  ["VAR x: LONGREAL := 1;", "convert it with FLOAT(x, LONGREAL)"],
  ["VAR x: CARDINAL := 1.5;", "convert it with ROUND or TRUNC"],
  ["VAR x: LONGINT := 1;", "convert it with VAL(x, LONGINT)"],
  ["VAR a: [0 .. 3]; b: [5 .. 9] := a;", "found [0 .. 3]"],
  ['VAR c: CHAR := "a";', "a character goes in single quotes"],
  ['VAR t := "n = " & 1 & "!";', "convert it with Fmt.Int"],
  [`VAR t := "a" & 'b';`, "convert it with Text.FromChar"],
  ["VAR r: REF CHAR; c: CHAR := r;", 'add "^"'],
  ["VAR r: REF ARRAY OF CHAR; n := LAST(r);", 'add "^"'],
  ["PROCEDURE F(): CHAR = BEGIN RETURN 'a' END F; VAR c: CHAR := F;", 'to call it, add "()"'],
  ["VAR a: BRANDED REF CHAR; b: BRANDED REF CHAR := a;", "they are different types"],
  ['VAR t := "a"; c := t[0];', "a text has Text.GetChar"],
  ['VAR t := "a"; n := NUMBER(t);', "a text has Text.Length"],
  ['VAR t := "a"; b := t < t;', "texts are ordered by Text.Compare"],
  ["VAR x := 1; b := x > 0 & x < 5;", "conditions are joined with AND"],
])("%s has one error, which ends in %j", (program, advice) => {
  expect(check(program).errors.map(({ message }) => message.slice(-advice.length))).toEqual([
    advice,
  ]);
});
