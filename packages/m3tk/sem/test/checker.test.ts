import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Checker } from "@m3ts/sem";
import { parse, SourceFile } from "@m3ts/syntax";
import { describe, expect, test } from "vitest";
import { check, unsetAttributes } from "./support.ts";

function project() {
  const trees = new Map();
  const checker = new Checker({ find: (_, name) => trees.get(`${name}.i3`) });
  const write = (name, text) => {
    trees.set(name, parse(new SourceFile(name, text)));
    checker.refresh();
  };
  write("A.i3", "INTERFACE A; TYPE T <: ROOT; CONST N = 1; PROCEDURE P(); END A.");
  write("B.i3", "INTERFACE B; IMPORT A; CONST M = A.N + 1; END B.");
  write("C.i3", "INTERFACE C; END C.");
  write(
    "C.m3",
    "MODULE C; IMPORT B; CONST K = B.M; PROCEDURE Q() = BEGIN EVAL K + TRUE END Q; BEGIN END C.",
  );
  return { trees, checker, write, unit: (name) => checker.check(trees.get(name)) };
}

describe("after an edit", () => {
  test("only what depends on it is checked again", () => {
    const { write, unit } = project();
    const all = ["A.i3", "B.i3", "C.i3", "C.m3"];
    const renewed = (edit) => {
      const before = all.map(unit);
      edit();
      return all.filter((name, i) => unit(name) !== before[i]);
    };
    expect(renewed(() => write("D.i3", "INTERFACE D; END D."))).toEqual([]);
    expect(renewed(() => write("C.m3", "MODULE C; IMPORT B; CONST K = B.M; BEGIN END C."))).toEqual(
      ["C.m3"],
    );
    expect(renewed(() => write("A.i3", "INTERFACE A; CONST N = 41; END A."))).toEqual([
      "A.i3",
      "B.i3",
      "C.m3",
    ]);
    expect([unit("C.m3").lookup("K").smExpValue, unsetAttributes(unit("C.m3"))]).toEqual([42n, []]);
  });

  test("an interface can go, come back, and join or leave a cycle", () => {
    const { trees, checker, write, unit } = project();
    const codes = () =>
      ["B.i3", "A.i3"]
        .filter((name) => trees.has(name))
        .flatMap((name) => unit(name).diagnostics.map(({ code }) => code));
    expect(codes()).toEqual([]);
    trees.delete("A.i3");
    checker.refresh();
    expect(codes()).toEqual(["unit-not-found"]);
    write("A.i3", "INTERFACE A; IMPORT B; CONST N = 1; END A.");
    expect(codes()).toEqual(["import-cycle"]);
    write("A.i3", "INTERFACE A; CONST N = 1; END A.");
    expect(codes()).toEqual([]);
  });

  test("nothing holds on to the old version of a module", async () => {
    setFlagsFromString("--expose-gc");
    const { write, unit } = project();
    const versions = Array.from({ length: 20 }, () => {
      write(
        "A.m3",
        "MODULE A; REVEAL T = BRANDED OBJECT END; PROCEDURE P() = BEGIN END P; BEGIN END A.",
      );
      return new WeakRef(unit("A.m3").tree);
    });
    write("A.m3", "MODULE A; BEGIN END A.");
    unit("A.m3");
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext("gc")();
    // The engine itself may keep the odd one, in code that it is compiling.
    expect(versions.filter((version) => version.deref()).length).toBeLessThan(5);
    expect([
      unit("A.i3").lookup("T").smTypeSpec.smConcreteTypeSpec,
      unit("A.i3").lookup("P").smConcreteProcId,
    ]).toEqual([undefined, undefined]);
  });
});

test("a body is checked only when it is asked for", () => {
  const { trees, checker } = project();
  const unit = checker.declare(trees.get("C.m3"));
  expect(unit.diagnostics).toEqual([]);
  checker.checkBody(unit.lookup("Q"));
  expect([unit.diagnostics.length, checker.check(trees.get("C.m3")).diagnostics.length]).toEqual([
    1, 1,
  ]);
});

test("two checkers can be given one tree", () => {
  const tree = parse("INTERFACE I; CONST Size = BITSIZE(INTEGER); END I.");
  const units = ["AMD64_LINUX", "I386_LINUX"].map((target) =>
    new Checker([], { target }).check(tree),
  );
  expect(units.map((unit) => unit.lookup("Size").smExpValue)).toEqual([64n, 32n]);
});

describe("size", () => {
  const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");
  const codes = (text) => [...new Set(check(text).errors.map(({ code }) => code))];

  test("chains may be long", () => {
    expect(check(`CONST C = ${"1 + ".repeat(10_000)}1;`).unit.lookup("C").smExpValue).toBe(10_001n);
    expect(
      codes(
        `VAR t := ""; BEGIN t := ${"t & ".repeat(10_000)}t; CASE 1 OF ${times(5000, (i) => `| ${i} =>`)} END`,
      ),
    ).toEqual([]);
    expect(
      codes(
        `TYPE ${times(5000, (i) => `A${i} = REF A${i + 1}; B${i} = REF B${i + 1};`)} A5000 = A0; B5000 = B0; VAR a: A0; b: B0 := a;`,
      ),
    ).toEqual([]);
  });

  test("so may chains of imports", () => {
    const trees = Array.from({ length: 5000 }, (_, i) =>
      parse(`INTERFACE I${i}; ${i < 4999 ? `IMPORT I${i + 1};` : ""} END I${i}.`),
    );
    expect(new Checker(trees).check(trees[0]).body.root.smImports).toHaveLength(4999);
  });

  test("the deepest nesting that parses is checked, even at the end of a chain of declarations", () => {
    const deep = (open, core, close) => `${open.repeat(190)}${core}${close.repeat(190)}`;
    const chain = times(240, (i) => `C${i} = ABS(C${i + 1});`);
    expect(
      codes(
        `CONST ${chain} C240 = ${deep("ABS(", "1", ")")}; BEGIN ${deep("FOR i := 1 TO 2 DO TRY ", "", " EXCEPT END END")}`,
      ),
    ).toEqual([]);
  });

  test("a longer chain of declarations that each need a later one is refused", () => {
    expect(codes(`CONST ${times(5000, (i) => `C${i} = ABS(C${i + 1});`)} C5000 = 1;`)).toEqual([
      "limit",
    ]);
    expect(
      codes(`TYPE ${times(5000, (i) => `T${i} = RECORD f: T${i + 1} END;`)} T5000 = CHAR;`),
    ).toEqual(["limit"]);
  });

  test("a text cannot be doubled without end", () => {
    expect(codes(`CONST T0 = "x"; ${times(60, (i) => `T${i + 1} = T${i} & T${i};`)}`)).toEqual([
      "out-of-range",
    ]);
  });
});
