// Ways to put a question to the library in Modula-3.

import { Stdlib } from "@m3ts/stdlib";
import { expect } from "vitest";
import { compile } from "./compile.ts";

/** Names that the sources below may use to turn values into text. */
const prelude = `
CONST I = Fmt.Int; B = Fmt.Bool;
PROCEDURE Say(t: TEXT) =
  BEGIN
    IF t = NIL THEN t := "NIL" END;
    Wr.PutText(Stdio.stdout, t & "\\n")
  END Say;
`;

/** Compiles a main module, which imports every interface that it mentions. */
export function program(body, declarations = "") {
  const text = `${prelude}\n${declarations}\nBEGIN\n${body}\nEND Main.\n`;
  const code = text.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])+'/g, "");
  const names = new Set(Array.from(code.matchAll(/(?<![.\w])([A-Z]\w*)\./g), ([, name]) => name));
  const imports = [...names].filter((name) => name !== "Main" && Stdlib.get(`${name}.i3`));
  return compile(`MODULE Main;\nIMPORT ${imports.join(", ")};\n<*FATAL ANY*>\n${text}`);
}

/** The lines that a run printed. It must have ended well. */
export function linesOf({ stdout, stderr, code }) {
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
  return stdout.split("\n").slice(0, -1);
}

/** Runs `body`, and returns what it said. */
export async function say(body, declarations = "", options = {}) {
  return linesOf(await (await program(body, declarations))(options));
}

/**
 * Expects each case to give its value. A case is an expression of type TEXT, perhaps after
 * statements and "=>". Its value is "raises X" if it raises the exception X of `raises`.
 */
export async function expectValues(
  cases,
  { declarations = "", raises = [] as string[], ...options } = {},
) {
  const handlers = raises.map((name) => `| ${name} => Say("raises ${name}")`).join(" ");
  const statements = cases.map(([source]) => {
    const [expression, before = ""] = source.split(" => ").reverse();
    return `TRY ${before && `${before};`} Say(${expression}) EXCEPT ${handlers} END`;
  });
  const lines = await say(statements.join(";\n"), declarations, options);
  expect(cases.map(([source], i) => [source, lines[i]])).toEqual(
    cases.map(([source, value]) => [source, String(value)]),
  );
}

/** Expects each statement, run alone, to be a checked runtime error whose report has its phrase. */
export async function expectCrashes(cases, declarations = "") {
  const arms = cases.map(([statement], i) => `| ${i} => ${statement}`).join("\n");
  const run = await program(`CASE Scan.Int(Params.Get(1)) OF ${arms} END`, declarations);
  for (const [i, [statement, phrase]] of cases.entries()) {
    const { stderr, code } = await run({ args: [String(i)] });
    expect({ statement, stderr, code }).toEqual({
      statement,
      stderr: expect.stringContaining(phrase),
      code: 134,
    });
  }
}

/**
 * Compiles an interpreter. Each line of its input is an operation's name and then integers, which
 * the operation's statements find in `a`, `b`, `c` and so on. Returns a function from operations,
 * such as `["put", 1, 2]`, to the lines that they print.
 */
export async function interpreter(operations: Record<string, string>, declarations = "") {
  const arms = Object.entries(operations).map(
    ([name, statements]) => `IF Text.Equal(name, "${name}") THEN ${statements}\n`,
  );
  const run = await program(
    `WHILE NOT IO.EOF() DO
       name := Lex.Scan(Stdio.stdin);
       count := 0;
       WHILE IO.GetChar() = ' ' DO arg[count] := IO.GetInt(); INC(count) END;
       a := arg[0]; b := arg[1]; c := arg[2]; d := arg[3];
       ${arms.join("ELS")} ELSE <*ASSERT FALSE*> END
     END`,
    `VAR name: TEXT; count, a, b, c, d: INTEGER; arg: ARRAY [0 .. 9999] OF INTEGER;
     ${declarations}`,
  );
  return async (script, options = {}) =>
    linesOf(await run({ stdin: script.map((line) => `${line.join(" ")}\n`).join(""), ...options }));
}

/** A Modula-3 literal for a string of bytes. */
export function literal(text) {
  const escape = (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${text.replace(/[^ !#-&(-<>-[\]-~]/g, escape)}"`;
}

/** How Fmt.Bool spells `b`. */
export const bool = (b) => (b ? "TRUE" : "FALSE");
