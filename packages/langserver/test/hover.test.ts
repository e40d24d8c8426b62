import { expect, test } from "vitest";
import { main, project } from "./support.ts";

const decls = "IMPORT Shape, Shape AS S, Word, IntSeq; VAR s: S.T; w: Word.T; q: IntSeq.T;";

test.each([
  [
    "EVAL Shape.N‸ew(1)",
    "PROCEDURE Shape.New(size: CARDINAL; colour: Shape.Colour := Shape.Colour.Red): Shape.T RAISES {Shape.Degenerate}",
    "A square whose side is `size`.",
  ],
  ["EVAL ‸Shape.Sides", "INTERFACE Shape", "Figures in the plane."],
  ["EVAL S‸.Sides", "IMPORT Shape AS S", "Figures in the plane."],
  ["EVAL Shape.Sides‸", "CONST Shape.Sides: INTEGER = 4", ""],
  ["EVAL s.ori‸gin", "origin: Shape.Point", "Where it is."],
  ["EVAL s.ar‸ea()", "area(): INTEGER", ""],
  ["EVAL ‸s", "VAR s: Shape.T", ""],
  ["EVAL ‸w", "VAR w: Word.T", ""],
  ["EVAL Shape.Colour.‸Red", "Shape.Colour.Red", ""],
  ["EVAL NEW(Shape.‸T)", "TYPE Shape.T <: Public", ""],
  ["RAISE Shape.‸Degenerate(NIL)", "EXCEPTION Shape.Degenerate(TEXT)", ""],
  ["FOR i := 'a' TO 'b' DO EVAL ‸i END", "i: CHAR", ""],
  ["EVAL Shape.New(‸size := 1)", "size: CARDINAL", ""],
  ["EVAL ‸ABS(1)", "PROCEDURE ABS(x: Any): Any", "The absolute value of a number."],
  ["EVAL FIRST(‸CHAR)", "TYPE CHAR", "The 256 characters of ISO Latin-1."],
])("%j", (body, code, documentation) => {
  const { service, at } = main(decls, body);
  expect(service.hover(...at)).toMatchObject({ code, documentation });
});

test("an instance shows its actuals for the generic's formals", () => {
  const { service, at } = main(decls, "q.‸addhi(1)");
  expect(service.hover(...at)!.code).toBe("addhi(READONLY x: Integer.T)");
});

test("a type keeps its lines", () => {
  const { service, at } = main(decls, "EVAL NEW(Shape.‸Public)");
  expect(service.hover(...at)!.code).toMatch(/^TYPE Shape.Public = OBJECT\n {2}origin.*\nEND$/s);
});

test("a procedure's body has the comments of its interface", () => {
  const { service, at } = project({
    "A.i3": "INTERFACE A;\nPROCEDURE P(); (* Does it. *)\nEND A.",
    "A.m3": "MODULE A; PROCEDURE P() = BEGIN END ‸P; BEGIN END A.",
  });
  expect(service.hover(...at)).toMatchObject({ code: "PROCEDURE P()", documentation: "Does it." });
});

test("a keyword, an unknown name and a missing file have none", () => {
  for (const { service, at } of [main("", "EV‸AL 1"), main("", "EVAL ‸what"), main("", "")])
    expect(service.hover(...at)).toBeUndefined();
});
