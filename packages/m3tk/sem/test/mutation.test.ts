// Mistakes are made on purpose in a legal program; each must give one error, on its line.
import { tokenize, walk } from "@m3ts/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check, unsetAttributes } from "./support.ts";

const library = `
INTERFACE Queue;
EXCEPTION Empty(TEXT);
TYPE T <: Public; Public = MUTEX OBJECT METHODS put(job: Job); take(): Job RAISES {Empty} END;
  Level = {Low, High}; Job = RECORD name: TEXT; cost: REAL; level := Level.Low END;
PROCEDURE New(size: CARDINAL): T;
END Queue. ---`;

const module = `MODULE Queue;
IMPORT Word;
FROM Word IMPORT Shift;
CONST Limit = Shift(1, 10);
  Urgent = SET OF Level{Level.High};
TYPE Ring = REF ARRAY OF Job;
  Ranker = PROCEDURE (READONLY job: Job): INTEGER;
REVEAL T = Public BRANDED OBJECT
    ring: Ring;
    head, count: CARDINAL := 0;
  OVERRIDES
    put := Put;
    take := Take;
  END;
VAR spent: ARRAY Level OF REAL;
  rank: Ranker := Rank;
PROCEDURE New(size: CARDINAL): T =
  BEGIN
    <* ASSERT size <= Limit *>
    RETURN NEW(T, ring := NEW(Ring, MAX(size, 1)))
  END New;
PROCEDURE Rank(READONLY job: Job): INTEGER =
  BEGIN
    CASE job.level OF
    | Level.Low => RETURN ROUND(job.cost)
    | Level.High => RETURN Word.Or(Limit, ORD(job.level IN Urgent))
    END
  END Rank;
PROCEDURE Swap(VAR a, b: Job) =
  VAR old := a;
  BEGIN
    a := b;
    b := old
  END Swap;
PROCEDURE Put(self: T; job: Job) =
  BEGIN
    LOCK self DO
      self.ring[self.count] := job;
      FOR i := self.count TO 1 BY -1 DO
        WITH here = self.ring[i], before = self.ring[i - 1] DO
          IF rank(here) > rank(before) THEN Swap(here, before) END
        END
      END;
      INC(self.count)
    END
  END Put;
PROCEDURE Take(self: T): Job RAISES {Empty} =
  BEGIN
    IF self.head = self.count THEN RAISE Empty("no " & "job") END;
    INC(self.head);
    RETURN self.ring^[self.head - 1]
  END Take;
VAR any: REFANY := New(8);
BEGIN
  TYPECASE any OF
  | T(queue) =>
    queue.put(Job{"sweep", cost := FLOAT(Limit) / 2.0});
    TRY
      WHILE spent[Level.Low] < 9.0 DO spent[Level.Low] := queue.take().cost END
    EXCEPT
    | Empty(why) => any := why
    END
  ELSE
  END
END Queue.`;

const { unit, diagnostics } = check(library + module);
const nodes = [];
walk(unit.body.root, (node, parent) => {
  if (parent) nodes.push({ node, parent });
});
const edit = ({ start, end }, text) => ({
  start,
  text: module.slice(0, start) + text + module.slice(end),
});

function expectCaught({ start, text }) {
  const line = unit.source.position(start).line;
  const lines = check(library + text).errors.map(
    (error) => error.source.position(error.start).line,
  );
  expect(lines, text.split("\n")[line - 1]).toEqual([line]);
}

test("the program is clean", () => {
  expect([diagnostics, unsetAttributes(unit)]).toEqual([[], []]);
});

test("a misspelt use is caught", () => {
  const uses = nodes.filter(
    ({ node, parent }) => node.smDef !== undefined && !parent.kind.includes("Import"),
  );
  fc.assert(
    fc.property(fc.constantFrom(...uses), fc.stringMatching(/^[qxz]$/), ({ node }, letter) =>
      expectCaught(edit(node, node.name + letter)),
    ),
    { numRuns: 150 },
  );
});

test("a dropped argument is caught", () => {
  const calls = nodes
    .map(({ node }) => node)
    .filter(
      ({ kind, actuals, callee }) =>
        kind === "Call" && actuals.length > 0 && !(callee.name === "NEW" && actuals[1].keyword),
    );
  expect(calls.length).toBeGreaterThan(10);
  for (const { actuals } of calls) {
    expectCaught(
      edit({ start: actuals.at(-2)?.end ?? actuals[0].start, end: actuals.at(-1).end }, ""),
    );
  }
});

test("a value of another type is caught", () => {
  const values = nodes.filter(({ node, parent }) => {
    const typed = ["value", "readonly", "writable"].includes(node.smDenotes);
    const free =
      ["Select", "CallSt", "Binding", "ConstDecl"].includes(parent.kind) ||
      (parent.kind === "VarDecl" && !parent.type);
    return typed && !free && node !== parent.target;
  });
  expect(values.length).toBeGreaterThan(80);
  const strangers = ["SET OF BOOLEAN{}", "RECORD END{}"];
  fc.assert(
    fc.property(fc.constantFrom(...values), fc.constantFrom(...strangers), ({ node }, stranger) =>
      expectCaught(edit(node, `(${stranger})`)),
    ),
    { numRuns: 150 },
  );
});

test("a declaration with another type is caught", () => {
  const types = nodes.filter(
    ({ node, parent }) =>
      node.kind === "NamedType" &&
      ["FormalParam", "Fields", "VarDecl", "ProcedureType"].includes(parent.kind),
  );
  for (const { node } of types)
    expect(check(library + edit(node, "SET OF CHAR").text).errors).not.toEqual([]);
});

test("a syntax error does not bring on errors of other kinds", () => {
  const slips = [
    ["Swap(VAR a", "Swap VAR a"],
    ["Job): INTEGER =", "Job) INTEGER ="],
    ["head, count", "head count"],
    ["VAR old", "old"],
    ["Ring = REF", "Ring = REF ARRAY"],
    [/RETURN ROUND.*/s, "RETURN ROU"],
  ];
  for (const [right, wrong] of slips) {
    const codes = check(library + module.replace(right, wrong)).errors.map(({ code }) => code);
    expect(new Set(codes), wrong).toEqual(new Set(["syntax"]));
  }
});

test("half-typed code is checked without a crash, and has a scope everywhere", () => {
  const tokens = [...tokenize(module)];
  const token = fc.constantFrom(...tokens);
  fc.assert(
    fc.property(
      token,
      fc.nat(200),
      fc.array(token, { maxLength: 3 }),
      fc.boolean(),
      ({ start }, cut, extra, truncate) => {
        const insert = extra.map((each) => ` ${module.slice(each.start, each.end)} `).join("");
        const { text } = edit(
          { start: Math.max(start, 7), end: truncate ? Infinity : start + cut },
          insert,
        );
        const broken = check(library + text).unit;
        expect(broken.scopeAt(start).lookup("INTEGER").kind).toBe("TypeId");
        if (!broken.hasErrors) expect(unsetAttributes(broken)).toEqual([]);
      },
    ),
    { numRuns: 150 },
  );
});
