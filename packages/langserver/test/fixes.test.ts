import { describe, expect, test } from "vitest";
import { main, project } from "./support.ts";

/** Makes the fix with this title for the faults at the cursor, and returns the file's new text. */
function fix(p: ReturnType<typeof project>, title: string) {
  const [path, offset] = p.at;
  const all = p.service.fixes(path, { start: offset, end: offset });
  expect(all.map((each) => each.title)).toContain(title);
  const { edits, diagnostic } = all.find((each) => each.title === title)!;
  p.apply(edits);
  const left = p.service.diagnostics(path);
  expect(left.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(left.map(({ message }) => message)).not.toContain(diagnostic.message);
  return p.text(path);
}

describe("a name that is not declared", () => {
  test("is imported", () => {
    expect(fix(main("IMPORT Fmt;", "‸IO.Put(Fmt.Int(1))"), "Import IO")).toContain(
      "IMPORT Fmt, IO;",
    );
  });
  test("is qualified", () => {
    expect(fix(main("IMPORT IO;", "‸PutInt(1)"), "Change to IO.PutInt")).toContain(
      "\nIO.PutInt(1)",
    );
  });
  test("is respelled", () => {
    expect(fix(main("IMPORT IO;", "IO.‸PutInr(1)"), "Change to PutInt")).toContain(
      "\nIO.PutInt(1)",
    );
  });
  test("brings its package into the m3makefile", () => {
    const p = project({
      "a/m3makefile": 'Interface("A") Library("a")',
      "a/A.i3": "INTERFACE A; CONST N = 1; END A.",
      "b/m3makefile": '% A program.\r\n\r\nimport("libm3") implementation("Main") program("b")',
      "b/Main.m3": "MODULE Main; BEGIN EVAL ‸A.N END Main.",
    });
    fix(p, "Import A, and its package in the m3makefile");
    expect(p.text("/b/m3makefile")).toContain('\r\n\r\nimport("a")\r\nimport("libm3")');
  });
});

test.each([
  ["IMPORT ‸IO, Fmt;\n", "IO", "IMPORT Fmt;\n"],
  ["IMPORT Fmt,\n  ‸IO;\n", "IO", "IMPORT Fmt;\n"],
  ["IMPORT IO AS ‸J, (* why *) Fmt;\n", "J", "IMPORT  (* why *) Fmt;\n"],
  ["IMPORT Fmt;\n  IMPORT ‸IO;\n", "IO", "IMPORT Fmt;\n"],
  ["IMPORT Fmt; FROM IO IMPORT ‸Put;\n", "Put", "IMPORT Fmt; \n"],
])("an unused import leaves %j", (imports, name, expected) => {
  const text = fix(main(imports, "EVAL Fmt.Int(1)"), `Remove the import of ${name}`);
  expect(text).toBe(`MODULE Main;\n${expected}\nBEGIN\nEVAL Fmt.Int(1)\nEND Main.\n`);
});

describe("an exception that is not provided for", () => {
  const caller = (heading: string, body: string) =>
    main(`IMPORT Shape, Wr; EXCEPTION E;\nPROCEDURE P${heading} =\n  BEGIN ${body} END P;`, "");

  test.each([
    ["()", "EVAL Shape.‸New(1)", "Shape.Degenerate", "P() RAISES {Shape.Degenerate} ="],
    ["(): CHAR RAISES {}", "RAISE ‸E", "E", "P(): CHAR RAISES {E} ="],
    [
      "() RAISES {Wr.Failure}",
      "Wr.‸Flush(NIL)",
      "Thread.Alerted",
      "{Wr.Failure, Thread.Alerted} =",
    ],
    ["(p: PROCEDURE () RAISES ANY) RAISES {E}", "‸p()", "ANY", "ANY) RAISES ANY ="],
  ])("joins the RAISES of P%s", (heading, body, names, expected) => {
    expect(fix(caller(heading, body), `Add ${names} to the RAISES of P`)).toContain(expected);
  });

  test("joins the interface's too, with the imports that each needs", () => {
    const p = project({
      "A.i3": "INTERFACE A;\nPROCEDURE P();\nEND A.",
      "A.m3": "MODULE A; IMPORT Wr AS W; PROCEDURE P() = BEGIN W.‸Flush(NIL) END P; BEGIN END A.",
    });
    const text = fix(p, "Add Wr.Failure, Thread.Alerted to the RAISES of P");
    expect(text).toContain(
      "IMPORT Thread, Wr AS W; PROCEDURE P() RAISES {W.Failure, Thread.Alerted} =",
    );
    expect(p.text("/A.i3")).toContain(
      "IMPORT Thread, Wr;\nPROCEDURE P() RAISES {Wr.Failure, Thread.Alerted};",
    );
  });

  test("is only made FATAL if the interface could not name it", () => {
    const p = project({
      "A.i3": "INTERFACE A; PROCEDURE P(); END A.",
      "A.m3": "MODULE A; EXCEPTION E; PROCEDURE P() =\n  BEGIN RAISE ‸E END P; BEGIN END A.",
    });
    expect(p.service.fixes("/A.m3", { start: 0, end: 99 })).toHaveLength(1);
    expect(fix(p, "Make E FATAL")).toContain("=\n  <* FATAL E *>\n  BEGIN");
  });

  test("is made FATAL in a module's body", () => {
    const text = fix(main("IMPORT Shape;", "EVAL Shape.‸New(1)"), "Make Shape.Degenerate FATAL");
    expect(text).toContain("<* FATAL Shape.Degenerate *>\nBEGIN");
  });
});
