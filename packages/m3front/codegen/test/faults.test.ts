import { RuntimeError } from "@m3ts/m3core";
import { expect, test } from "vitest";
import { build, execute } from "./support/programs.ts";

const declarations = `MODULE Main; IMPORT IO, Text, Word;
TYPE A = OBJECT n := 0 METHODS m() END; B = A OBJECT END; Row = ARRAY [1 .. 2] OF INTEGER; Color = {Red};
VAR zero := 0; big := LAST(INTEGER); nil: A; text: TEXT; any: REFANY := NEW(A); row: Row; p: PROCEDURE ();
  open := NEW(REF ARRAY OF INTEGER, 3); grid := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 3); digit: [1 .. 9];
PROCEDURE Keep(q: PROCEDURE ()) = BEGIN p := q END Keep; PROCEDURE Fixed(VAR r: ARRAY OF Row) = BEGIN END Fixed;`;

test.each([
  ["digit := zero", "ValueOutOfRange"],
  ["digit := 1; DEC(digit)", "ValueOutOfRange"],
  ["EVAL VAL(zero + 1, Color)", "ValueOutOfRange"],
  ["EVAL SET OF [1 .. 9]{zero}", "ValueOutOfRange"],
  ["EVAL SUBARRAY(open^, 2, zero + 2)", "ValueOutOfRange"],
  ["EVAL NEW(REF ARRAY OF CHAR, zero - 1)", "ValueOutOfRange"],
  ["EVAL ROUND(FLOAT(big) * 2.0)", "ValueOutOfRange"],
  ["EVAL Word.Extract(1, 60, zero + 5)", "ValueOutOfRange"],
  ['EVAL Text.GetChar(W"€", zero)', "ValueOutOfRange"],
  ["row[zero] := 1", "SubscriptOutOfRange"],
  ["EVAL open[big]", "SubscriptOutOfRange"],
  ["EVAL grid[1, zero + 3]", "SubscriptOutOfRange"],
  ['EVAL Text.GetChar("", zero)', "SubscriptOutOfRange"],
  ["row := open^", "IncompatibleArrayShape"],
  ["open^ := row", "IncompatibleArrayShape"],
  ["Fixed(grid^)", "IncompatibleArrayShape"],
  ["grid^ := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 2)^", "IncompatibleArrayShape"],
  ["EVAL ARRAY OF ARRAY OF INTEGER{row, open^}", "IncompatibleArrayShape"],
  ["INC(nil.n)", "BadMemoryReference"],
  ["nil.m()", "BadMemoryReference"],
  ["p()", "BadMemoryReference"],
  ['EVAL text & ""', "BadMemoryReference"],
  ["EVAL Text.Sub(text, 0)", "BadMemoryReference"],
  ["LOCK NARROW(NIL, MUTEX) DO END", "BadMemoryReference"],
  ["EVAL NARROW(any, B)", "NarrowFailed"],
  ["text := any", "NarrowFailed"],
  ["PROCEDURE Local() = BEGIN END Local; BEGIN p := Local END", "NarrowFailed"],
  ["PROCEDURE F(): INTEGER = BEGIN END F; BEGIN EVAL F() END", "NoReturnValue"],
  ["CASE zero OF 1 => END", "UnhandledCase"],
  ["TYPECASE any OF B => END", "UnhandledTypecase"],
  ["EVAL big DIV zero", "IntegerDivideByZero"],
  ["EVAL 1 MOD zero", "IntegerDivideByZero"],
  ["NEW(B).m()", "UndefinedMethod"],
  ["EVAL NEW(REF ARRAY OF INTEGER, big)", "OutOfMemory"],
  ["EVAL NEW(REF ARRAY OF Row, 100000000)", "OutOfMemory"],
  [
    "PROCEDURE R(n: INTEGER): INTEGER = BEGIN RETURN R(n) + 1 END R; BEGIN EVAL R(0) END",
    "StackOverflow",
  ],
] as const)("%s is %s", async (statement, kind) => {
  const { code, stdout, stderr } = await execute(
    `${declarations} BEGIN IO.Put("before");\n${statement}\nEND Main.`,
  );
  expect({ code, stdout }).toEqual({ code: 134, stdout: "before" });
  expect(stderr).toContain(
    `*** runtime error:\n***    ${RuntimeError.tag(kind)}\n***    file "Main.m3", line 6\n***\n\n  at Main`,
  );
});

test("a report names each call, and folds recursion", async () => {
  const { stderr } = await execute(`MODULE Main;
    PROCEDURE Down(n: INTEGER) =
      PROCEDURE Check() = BEGIN <*ASSERT (n > 0) OR "é" = NIL*> END Check;
      BEGIN
        Check();
        Down(n - 1)
      END Down;
    BEGIN Down(5) END Main.`);
  expect(stderr.split("\n").slice(4)).toEqual([
    '***    <*ASSERT*> failed: (n > 0) OR "é" = NIL',
    '***    file "Main.m3", line 3',
    "***",
    "",
    "  at Main.Down.Check (Main.m3:3)",
    "  at Main.Down (Main.m3:5)",
    "  at Main.Down (Main.m3:6)",
    "  ... and again",
    "  at Main (Main.m3:8)",
    "",
  ]);
});

test("an unhandled exception stops the program where it is raised", async () => {
  const { stdout, stderr } = await execute(`MODULE Main; IMPORT Stdio, Wr; EXCEPTION E;
    BEGIN Wr.PutText(Stdio.stdout, "buffered");
      TRY RAISE E FINALLY Wr.PutText(Stdio.stdout, " and more") END
    END Main.`);
  expect(stdout).toBe("buffered");
  expect(stderr).toContain('Unhandled exception: Main.E\n***    file "Main.m3", line 3');
});

test("Process.Exit passes every handler", async () => {
  const result = await execute(`MODULE Main; IMPORT IO, Process;
    BEGIN TRY TRY Process.Exit(3) FINALLY IO.Put("finally") END EXCEPT ELSE IO.Put("else") END END Main.`);
  expect(result).toEqual({ code: 3, stdout: "", stderr: "" });
});

test.each([
  ["EVAL ADR(n)", "ADR(n)", "a variable has no address"],
  ["a := a + 8", "a + 8", "address arithmetic"],
  ["INC(a)", "INC(a)", "address arithmetic"],
  ["EVAL a < a", "a < a", "no order"],
  ["EVAL LOOPHOLE(a, INTEGER)", "LOOPHOLE(a, INTEGER)", "not made of bits"],
  [
    "EVAL LOOPHOLE(NEW(REF INTEGER), REF REAL)",
    "LOOPHOLE(NEW(REF INTEGER), REF REAL)",
    "what they refer to differs",
  ],
  [
    "LOOPHOLE(n, ARRAY [0 .. 7] OF CHAR)[0] := 'a'",
    "LOOPHOLE(n, ARRAY [0 .. 7] OF CHAR)",
    "only a scalar",
  ],
  ["C.Unbound()", "C.Unbound()", "not bound to JavaScript"],
  ["C.Bodiless()", "C.Bodiless()", "no module of the program gives C.Bodiless a body"],
  ["n := C.variable", "C.variable", "only procedures can be bound"],
  ["EVAL NEW(C.Hidden)", "EVAL NEW(C.Hidden)", "no module of the program reveals C.Hidden"],
  [
    "VAR huge: ARRAY [0 .. 16_FFFFFFFF] OF CHAR; BEGIN END",
    "huge",
    "more than 2147483647 elements",
  ],
  [
    "VAR huge: ARRAY [0 .. 99999999] OF RECORD END; BEGIN END",
    "huge",
    "more than 33554432 elements",
  ],
])("%s is refused", (statement, place, reason) => {
  const { errors, compiled } = build({
    "C.i3": `INTERFACE C; TYPE Hidden <: ROOT; <*EXTERNAL*> VAR variable: INTEGER;
             <*EXTERNAL*> PROCEDURE Unbound(); PROCEDURE Bodiless(); END C.`,
    "Main.m3": `UNSAFE MODULE Main; IMPORT C; VAR n: INTEGER; a: ADDRESS; BEGIN ${statement} END Main.`,
  });
  expect(compiled).toBeUndefined();
  expect(errors.map(({ source, start, end }) => source.text.slice(start, end))).toEqual([place]);
  expect(errors[0]!.message).toContain(reason);
});

test("what cannot be compiled does no harm where it cannot be reached", async () => {
  const source =
    "UNSAFE MODULE Main; VAR n := 0; PROCEDURE P() = BEGIN EVAL ADR(n) END P; BEGIN END Main.";
  expect((await execute(source)).code).toBe(0);
});

test("long chains of operators compile, or are refused", async () => {
  const chain = (operand, op, count) =>
    Array.from({ length: count }, () => operand).join(` ${op} `);
  const program = (exp) =>
    `MODULE Main; IMPORT IO, Text; VAR n := 1; t := "a"; BEGIN IO.PutInt(${exp}) END Main.`;
  expect((await execute(program(`Text.Length(${chain("t", "&", 5000)})`))).stdout).toBe("5000");
  expect((await execute(program(`ORD(${chain("n = 1", "AND", 2000)})`))).stdout).toBe("1");
  expect((await execute(program(chain("n", "+", 495)))).stdout).toBe("495");
  expect(build({ "Main.m3": program(chain("n", "+", 50_000)) }).errors).toMatchObject([
    { code: "limit" },
  ]);
});
