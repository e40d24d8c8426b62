import { parse, tokenize } from "@m3ts/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unitsOf } from "../support/site.ts";

const declare = (text) =>
  Object.values(unitsOf({ "p/I.i3": `INTERFACE I;\n${text}\nEND I.` })["p/I.i3"].at);
const layOut = (text) => declare(text)[0].signature.text;

test.each([
  [
    "PROCEDURE  P  ( a , b : T ;\n VAR (*OUT*) c := -1 )\n: T ;",
    "PROCEDURE P(a, b: T; VAR (*OUT*) c := -1): T;",
  ],
  ["TYPE T = ARRAY [0..N-1] OF  REF [1 .. 2];", "TYPE T = ARRAY [0..N-1] OF REF [1 .. 2];"],
  ["TYPE T = RECORD a: X; b: Y END;", "TYPE T = RECORD a: X; b: Y END;"],
  [
    "TYPE T = RECORD a: X;\n b: RECORD\nc: Y END END;",
    "TYPE T = RECORD\n  a: X;\n  b: RECORD\n    c: Y\n  END\nEND;",
  ],
  [
    "TYPE T = U OBJECT (*CONST*)\n a: X; (* doc *)\n METHODS\n <* LL = 0 *>\n m  ();\n(*-----*)\n n(); <* LL = 1 *>\n OVERRIDES o := P END;",
    "TYPE T = U OBJECT (*CONST*)\n  a: X;\nMETHODS\n  <* LL = 0 *>\n  m();\n  n(); <* LL = 1 *>\nOVERRIDES\n  o := P\nEND;",
  ],
  [
    "PROCEDURE ReadSomething(source: Reader; limit: CARDINAL): TEXT RAISES {EndOfFile, Failure};",
    "PROCEDURE ReadSomething(source: Reader; limit: CARDINAL): TEXT\n  RAISES {EndOfFile, Failure};",
  ],
  [
    "PROCEDURE Copy(READONLY source: ARRAY OF CHAR; VAR destination: ARRAY OF CHAR): T RAISES {E};",
    "PROCEDURE Copy(\n  READONLY source: ARRAY OF CHAR;\n  VAR destination: ARRAY OF CHAR\n): T RAISES {E};",
  ],
  [
    `CONST C = T{${"Pair{1000, 2000}, ".repeat(5)}..};`,
    `CONST C = T{\n  ${"Pair{1000, 2000}, ".repeat(4).trim()}\n  Pair{1000, 2000}, ..\n};`,
  ],
])("%j", (source, expected) => expect(layOut(source)).toBe(expected));

const name = fc.constantFrom("a", "Bee", "aRatherLongNameIndeed", "x_1");
const some = (item, separator) =>
  fc.array(item, { minLength: 1, maxLength: 4 }).map((all) => all.join(separator));
const format = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const { type } = fc.letrec((tie) => ({
  exp: fc.oneof(
    { maxDepth: 3 },
    name,
    fc.constantFrom("1", "2.0", '"(*"', "';'"),
    format`- ${tie("exp")} * ( ${tie("exp")} )`,
    format`T { ${some(tie("exp"), " , ")} }`,
  ),
  field: format`${some(name, " , ")} : ${tie("type")} := ${tie("exp")}`,
  type: fc.oneof(
    { maxDepth: 3 },
    format`M . ${name}`,
    format`[ ${tie("exp")} .. ${tie("exp")} ]`,
    format`REF RECORD ${some(tie("field"), " ; ")} END`,
    format`OBJECT ${tie("field")} METHODS m ( ${some(tie("field"), " ; ")} ) RAISES { E } END`,
  ),
}));

test("a layout has the tokens of its source, and parses", () => {
  const tokens = (text) => [...tokenize(text)].map(({ start, end }) => text.slice(start, end));
  fc.assert(
    fc.property(type, fc.constantFrom(" ", "\n", "  \t"), (written, space) => {
      const source = `TYPE T = ${written};`.replaceAll(" ", space);
      const text = layOut(source);
      expect(tokens(text)).toEqual(tokens(source));
      expect(parse(`INTERFACE I; ${text} END I.`).diagnostics).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test("a chain of 10,000 terms is filled into lines", () => {
  const lines = layOut(`CONST C = ${Array(10_000).fill('"x"').join(" & ")};`).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(76);
  expect(lines.join("").match(/"x"/g)).toHaveLength(10_000);
});

test("pragmas become badges", () => {
  const declarations = declare(`
    PROCEDURE A(); <* LL.sup   < v *>
    <* EXTERNAL "c" *> <* OBSOLETE *> PROCEDURE B();

    <* LL = 0 *>
    PROCEDURE C() <* LL = 1 *>;
    TYPE T = OBJECT f: X; METHODS
      <* LL = 2 *>
      m();
      n(); <* LL = 3 *>
      o();
    END;`);
  const all = declarations.flatMap((each) => [each, ...each.members]);
  expect(
    Object.fromEntries(
      all.map(({ name, badges }) => [name, badges.map(({ text }) => text).sort()]),
    ),
  ).toEqual({
    A: ["LL.sup < v"],
    B: ['EXTERNAL "c"', "OBSOLETE"],
    C: ["LL = 0", "LL = 1"],
    T: [],
    f: [],
    m: ["LL = 2"],
    n: ["LL = 3"],
    o: ["LL = 2"],
  });
  expect(declarations[2].signature.text).toBe("PROCEDURE C();");
});
