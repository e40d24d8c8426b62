import { expect, test } from "vitest";
import { compiled, execute } from "./support/programs.ts";

/** Modules that each import the interfaces listed for them, and say their name when they start. */
function modules(imports: Record<string, string[]>): Record<string, string> {
  const files = Object.entries(imports).flatMap(([name, used]) => [
    [
      `${name}.m3`,
      `MODULE ${name}; IMPORT ${["IO", ...used].join(", ")}; BEGIN IO.Put("${name} ") END ${name}.`,
    ],
    ...(name === "Main" ? [] : [[`${name}.i3`, `INTERFACE ${name}; END ${name}.`]]),
  ]);
  return Object.fromEntries(files);
}

test("a module starts after all that it depends on, even by way of a cycle", async () => {
  // A search that went only depth first would start B, which depends on C through A, before C.
  const { stdout } = await execute(modules({ Main: ["A"], A: ["B", "C"], B: ["A"], C: [] }));
  expect(stdout).toBe("C B A Main ");
});

test("only what can be reached is compiled", () => {
  const { code } = compiled({
    "Main.m3": `MODULE Main;
      TYPE T = OBJECT METHODS called() := Kept; uncalled() := Uncalled END; U = T OBJECT OVERRIDES called := Unallocated END;
      PROCEDURE Kept(t: T) = BEGIN END Kept;
      PROCEDURE Uncalled(t: T) = BEGIN END Uncalled;
      PROCEDURE Unallocated(t: U) = BEGIN END Unallocated;
      PROCEDURE Unused() = BEGIN EVAL NEW(U) END Unused;
      BEGIN NEW(T).called() END Main.`,
  });
  expect(code.match(/(?<=const Main_)(Kept|Un\w+)/g)).toEqual(["Kept"]);
});

test("a library's module is linked when only its revelation is needed", async () => {
  const { stdout } = await execute(`MODULE Main; IMPORT IO, IntSeq, Thread;
    TYPE Mine = Thread.Condition OBJECT n := 7 END;
    VAR any: REFANY := NEW(Mine);
    BEGIN TYPECASE any OF IntSeq.T => | Mine (m) => IO.PutInt(m.n) END END Main.`);
  expect(stdout).toBe("7");
});

test("checks that cannot fail, and guards on small integers, are left out", () => {
  const { code } = compiled({
    "Main.m3": `MODULE Main;
      VAR a: ARRAY [0 .. 9] OF [0 .. 99];
      BEGIN FOR i := 1 TO 9 DO IF a[i - 1] < 50 THEN a[i] := i * i + 1 END END END Main.`,
  });
  expect(code).toContain("Main_a[i] = (i * i) + 1;");
  expect(code).not.toMatch(/typeof|reportFault\(/);
});
