// Arbitrary Modula-3 types, as text. They are drawn from few enough choices that equal ones turn up.
import fc from "fast-check";

/** What the types may name, besides `R0`, `R1` and `R2`. */
const prelude = `
  EXCEPTION E; F (INTEGER);
  TYPE Color = {Red, Green, Blue}; Opaque <: REFANY; Point = RECORD x, y := 0.5 END;
       Base = OBJECT METHODS m () := Self END;
  PROCEDURE Self (o: Base); PROCEDURE Other (o: Base);`;

const ordinals = [
  "BOOLEAN",
  "Color",
  "{A, B}",
  "[Color.Green .. Color.Blue]",
  "[0 .. 3]",
  "[-1 .. 2]",
  "['\\'' .. '\\377']",
  "[1L .. 2L]",
  "[VAL (1, {A, B}) .. LAST ({A, B})]",
];
const leaves = [
  ...ordinals,
  "INTEGER",
  "CARDINAL",
  "[0 .. LAST (INTEGER)]",
  "[FIRST (LONGINT) .. 0L]",
  "WIDECHAR",
  "REAL",
  "EXTENDED",
  "TEXT",
  "NULL",
  "ROOT",
  "ADDRESS",
  "Opaque",
  "BITS 9 FOR CHAR",
  "SET OF [1 .. 0]",
  "SET OF [Color.Blue .. Color.Red]",
  "R0",
  "R1",
  "R2",
];

/** Types with a default. Some pairs differ only in how the default is written. */
const defaulted = [
  "INTEGER := FIRST (INTEGER)",
  "Color := Color.Blue",
  "WIDECHAR := W'\\x20AC'",
  "REAL := -0.1",
  "LONGREAL := 1.0D-300",
  "EXTENDED := 3.0X0",
  'REFANY := "a\\"\\n\\351"',
  'TEXT := W"\\x20AC1"',
  "REFANY := NIL",
  "Point := Point {y := 2.0}",
  "ARRAY [1 .. 3] OF INTEGER := ARRAY [1 .. 3] OF INTEGER {1, 2, ..}",
  "ARRAY [1 .. 3] OF INTEGER := ARRAY [1 .. 3] OF INTEGER {1, 2, 2}",
  "ARRAY [1 .. 3] OF INTEGER := ARRAY [1 .. 3] OF INTEGER {1, ..}",
  "SET OF [3 .. 9] := SET OF [3 .. 9] {3, 5 .. 7, 9}",
  "SET OF [3 .. 9] := SET OF [3 .. 9] {}",
  "PROCEDURE (o: Base) := Self",
  "PROCEDURE (o: Base) := Base.m",
];

const oneOf = (...choices: string[]): fc.Arbitrary<string> => fc.constantFrom(...choices);

/** Fills each `%` in `pattern` from the next of `parts`. */
function template(pattern: string, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc
    .tuple(...parts)
    .map((texts) => texts.reduce((text, part) => text.replace("%", () => part), pattern));
}

const { reference, type } = fc.letrec<
  Record<"reference" | "type" | "member" | "signature", string>
>((tie) => ({
  member: fc.oneof(tie("type"), oneOf(...defaulted)),
  signature: template(
    "(% a: %)% %",
    oneOf("", "READONLY"),
    tie("member"),
    fc.oneof(oneOf(""), template(": (%)", tie("type"))),
    oneOf("", "RAISES {}", "RAISES ANY", "RAISES {E, F}", "RAISES {F, E}"),
  ),
  reference: fc.oneof(
    template("REF % %", oneOf("", "ARRAY OF"), tie("type")),
    template("OBJECT f: % METHODS n % END", tie("member"), tie("signature")),
    template("Base OBJECT f: % OVERRIDES m := % END", tie("type"), oneOf("Self", "Other", "NIL")),
    template("PROCEDURE %", tie("signature")),
  ),
  type: fc.oneof(
    { maxDepth: 2 },
    oneOf(...leaves),
    oneOf("R0", "R1", "R2"),
    tie("reference"),
    template("SET OF %", oneOf(...ordinals)),
    template("ARRAY % OF REF %", oneOf(...ordinals), tie("type")),
    template("RECORD %: % END", oneOf("f", "g", "f, g"), tie("member")),
  ),
}));

/** Declarations, which define `R0`, `R1` and `R2` in terms of each other. */
export const declarations: fc.Arbitrary<string> = template(
  `${prelude} TYPE R0 = %; R1 = %; R2 = %;`,
  ...Array.from({ length: 3 }, () => fc.oneof(reference, template("REF R%", oneOf("0", "1", "2")))),
);

/** A type that is legal after any of `declarations`. */
export const types: fc.Arbitrary<string> = type;
