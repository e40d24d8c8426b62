import { Integer } from "@m3ts/m3core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { library } from "./support/programs.ts";
import {
  arrays,
  edge,
  Fault,
  literal,
  scalars,
  sets,
  type State,
  statements,
} from "./support/randomPrograms.ts";

const names = Object.keys(scalars) as (keyof typeof scalars)[];
const subrange = ([min, max]: readonly bigint[]) => `[${literal(min!)} .. ${literal(max!)}]`;
const own = names.filter((name) => !["a", "b", "g", "v"].includes(name));

/** `Run` starts from its arguments, and reports whether each step fails, and then every variable. */
function moduleFor(steps: readonly { text: string }[]): string {
  const report = [
    ...names.map((name) => `see(${name})`),
    ...Object.keys(arrays).map(
      (name) => `FOR i := FIRST(${name}) TO LAST(${name}) DO see(${name}[i]) END`,
    ),
    ...Object.keys(sets).map((name) => `FOR i := -3 TO 73 DO IF i IN ${name} THEN see(i) END END`),
  ].join("; ");
  return `IMPORT Word;
    TYPE wordSet = SET OF ${subrange(sets.word)}; longSet = SET OF ${subrange(sets.long)};
    VAR g: INTEGER;
    PROCEDURE Swap(VAR x, y: INTEGER) = VAR t := x; BEGIN x := y; y := t END Swap;
    PROCEDURE Steps(a, b: INTEGER; VAR v: INTEGER; VAR open: ARRAY OF INTEGER; see: See) =
      VAR ${own.map((name) => `${name}: ${subrange(scalars[name])} := 1;`).join(" ")}
        wide := ARRAY [-1 .. 2] OF INTEGER{a, b, ..};
        narrow := ARRAY [2 .. 5] OF ${subrange(scalars.int32)}{1, 2, 3, 4};
        word := wordSet{};
        long := longSet{};
      BEGIN
        ${steps.map(({ text }) => `TRY ${text}; see(0) EXCEPT ELSE see(1) END;`).join("\n")}
        ${report}
      END Steps;
    PROCEDURE Run(a, b, c, v: INTEGER; see: See) =
      VAR row := ARRAY [0 .. 5] OF INTEGER{0, a, b, c, v, 0};
      BEGIN g := c; Steps(a, b, v, SUBARRAY(row, 1, 4), see) END Run;`;
}

function model(
  steps: readonly { run(state: State): void }[],
  [a, b, g, v]: readonly [bigint, bigint, bigint, bigint],
) {
  const state: State = {
    scalars: { a, b, g, v, ...Object.fromEntries(own.map((name) => [name, 1n])) },
    arrays: { open: [a, b, g, v], wide: [a, b, b, b], narrow: [1n, 2n, 3n, 4n] },
    sets: { word: new Set(), long: new Set() },
  };
  const outcomes = steps.map((step) => {
    try {
      step.run(state);
      return 0n;
    } catch (error) {
      if (error instanceof Fault) return 1n;
      throw error;
    }
  });
  const members = Object.values(state.sets).flatMap((set) =>
    [...set].sort((x, y) => Number(x - y)),
  );
  return [
    ...outcomes,
    ...names.map((name) => state.scalars[name]!),
    ...Object.values(state.arrays).flat(),
    ...members,
  ];
}

// M3_RUNS=5000 makes a longer search.
const numRuns = Number(process.env.M3_RUNS ?? 60);

test(
  "random integer, set and array programs agree with a BigInt model",
  { timeout: numRuns * 1000 },
  async () => {
    const programs = fc.array(statements(2), { minLength: 3, maxLength: 6 });
    const inputs = fc.array(fc.tuple(edge, edge, edge, edge), { minLength: 8, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(programs, inputs, async (steps, starts) => {
        const { Run } = await library(
          "TYPE See = PROCEDURE (n: INTEGER); PROCEDURE Run(a, b, c, v: INTEGER; see: See);",
          moduleFor(steps),
        );
        for (const start of starts) {
          const seen: unknown[] = [];
          Run(...start, (n) => seen.push(n));
          expect(seen).toEqual(model(steps, start).map(Integer.from));
        }
      }),
      { numRuns },
    );
  },
);

test("a condition removes no check that a value at its very edge needs", async () => {
  const relations = {
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    ">": (a, b) => a > b,
    ">=": (a, b) => a >= b,
    "=": (a, b) => a === b,
    "#": (a, b) => a !== b,
  };
  const cases = Object.entries(relations).flatMap(([op, holds]) =>
    [-2, -1, 0, 1, 8, 9, 10, 11].flatMap((k) => [
      { text: `x ${op} ${k}`, holds: (x) => holds(x, k) },
      { text: `NOT ${k} ${op} x`, holds: (x) => !holds(k, x) },
    ]),
  );
  const steps = cases.map(
    ({ text }) => `TRY IF ${text} THEN digit := x END; see(0) EXCEPT ELSE see(1) END`,
  );
  const heading = "PROCEDURE Run(x: [-1 .. 10]; see: PROCEDURE (n: INTEGER))";
  const { Run } = await library(
    `${heading};`,
    `${heading} = VAR digit: [0 .. 9]; BEGIN ${steps.join(";")} END Run;`,
  );
  for (const x of [-1, 0, 9, 10]) {
    const seen: unknown[] = [];
    Run(x, (n) => seen.push(n));
    expect(seen).toEqual(cases.map(({ holds }) => Number(holds(x) && (x < 0 || x > 9))));
  }
});
