import fc from "fast-check";
import { expect, test } from "vitest";
import { declarations, types } from "../../../../tests/support/modula3Types.ts";
import { Compilation, Type } from "../src/index.ts";

test("two types share a UID just when the checker holds them equal", () => {
  const seen = { equal: 0, unequal: 0 };
  const property = fc.property(
    declarations,
    fc.uniqueArray(types, { minLength: 12, maxLength: 12 }),
    (declared, texts) => {
      const module = new Compilation().declare(`INTERFACE I; ${declared} END I.`);
      const all = [...new Set([...texts, "R0", "R1", "R2", "REF R0"])].map((text) =>
        module.parse(text),
      );
      for (const [i, a] of all.entries()) {
        for (const b of all.slice(i + 1)) {
          expect(a.globalUID() === b.globalUID()).toBe(a.isEqual(b));
          seen[a.isEqual(b) ? "equal" : "unequal"]++;
        }
      }
    },
  );
  fc.assert(property, { numRuns: 150 });
  expect(Math.min(seen.equal, seen.unequal)).toBeGreaterThan(50);
});

test("a type has the same UID in another compilation", () => {
  const property = fc.property(declarations, types, (declarations, text) => {
    expect(Type.parse(text, { declarations }).globalUID()).toBe(
      Type.parse(text, { declarations: `CONST Unrelated = 0; ${declarations}` }).globalUID(),
    );
  });
  fc.assert(property, { numRuns: 40 });
});

test.each([
  [
    "RECORD a := ARRAY [1..3] OF CHAR {'a', 'b', ..} END",
    "RECORD a := ARRAY [1..3] OF CHAR {'a', 'b', 'b'} END",
    true,
  ],
  [
    "RECORD a := ARRAY [1..3] OF CHAR {'a', 'b', ..} END",
    "RECORD a := ARRAY [1..3] OF CHAR {'a', 'a', 'b'} END",
    false,
  ],
  ["RECORD a := 1 END", "RECORD a := 2 END", false],
  ["OBJECT METHODS m() END", "OBJECT METHODS m() := NIL END", true],
  ["PROCEDURE (a: CHAR)", "PROCEDURE (VAR a: CHAR)", false],
  ["PROCEDURE (a: CHAR)", "PROCEDURE (b: CHAR)", false],
  ['BRANDED "a" REF CHAR', 'BRANDED "b" REF CHAR', false],
  ["UNTRACED REF CHAR", "REF CHAR", false],
  ["ARRAY BOOLEAN, CHAR OF REAL", "ARRAY BOOLEAN OF ARRAY CHAR OF REAL", true],
])("%s and %s: %s", (a, b, same) => {
  const [x, y] = [Type.parse(a), Type.parse(b)];
  expect([
    x.isEqual(y),
    x.globalUID() === y.globalUID(),
    x.checkInfo().hash === y.checkInfo().hash,
  ]).toEqual([same, same, same]);
});

test("an opaque type has one UID, revealed or not", () => {
  const types = new Compilation();
  const opaque = types.declare("INTERFACE A; TYPE T <: REFANY; END A.").parse("T");
  const module = types.declare("MODULE A; REVEAL T = BRANDED REF CHAR; BEGIN END A.");
  module.setGlobals();
  expect(module.cells.map(({ type }) => [type.class, type.globalUID()])).toEqual([
    ["Ref", opaque.globalUID()],
  ]);
});

test("rings of 300 and of 2 references are one type", () => {
  const ring = (name: string, n: number) =>
    Array.from(
      { length: n },
      (_, i) => `${name}${i} = REF RECORD ${i % 2 ? "odd" : "even"}: ${name}${(i + 1) % n} END;`,
    ).join("");
  const module = new Compilation().declare(
    `INTERFACE I; TYPE ${ring("A", 300)} ${ring("B", 2)} ${ring("C", 301)} END I.`,
  );
  const [a, b, c] = ["A0", "B0", "C0"].map((name) => module.parse(name).globalUID());
  expect([a === b, a === c]).toEqual([true, false]);
});
