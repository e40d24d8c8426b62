import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectCrashes, expectValues, interpreter, program } from "./support/programs.ts";

describe("Fmt", () => {
  it("gives the results that its interface shows", () =>
    expectValues([
      ["Fmt.Bool(TRUE) & Fmt.Char('\\351')", "TRUE\xe9"],
      ["Fmt.Real(1234.5, Fmt.Style.Fix, 2)", "1234.50"],
      ["Fmt.Real(1234.5, Fmt.Style.Sci, 2)", " 1.23e+03"],
      ["Fmt.Real(1234.5, Fmt.Style.Auto, 2)", "1230"],
      ["Fmt.Real(2.0e7) & Fmt.Real(0.1)", "2e70.1"],
      ["Fmt.LongReal(2.0D7, literal := TRUE)", "2.0d7"],
      ["Fmt.LongReal(0.1D0 + 0.2D0, prec := LAST(CARDINAL))", "0.30000000000000004"],
      ["Fmt.Extended(-2.5X0, literal := TRUE)", "-2.5x0"],
      ["Fmt.Real(1.0 / 0.0) & Fmt.Real(1.0 / 0.0, literal := TRUE)", "Infinity1.0/0.0"],
      [
        `Fmt.Pad("ab", 4) & Fmt.Pad("ab", 4, '.', Fmt.Align.Left) & Fmt.Pad("abc", 2)`,
        "  abab..abc",
      ],
      ['Fmt.F("%-5s|%03s%", "rate", I(7))', "rate |007%"],
      ['Fmt.F("none") & Fmt.F("%s", "%s$&")', "none%s$&"],
      ['Fmt.FN("%s%s%s%s%s%s", ARRAY OF TEXT{"a", "b", "c", "d", "e", "f"})', "abcdef"],
    ]));

  it("reports arguments that do not fit the format", () =>
    expectCrashes([
      ['EVAL Fmt.F("%s %s", "a")', "takes 2 texts, but got 1"],
      ['EVAL Fmt.F("%s", NIL, "a")', "runtime error"],
      ["EVAL Fmt.Pad(NIL, 1)", "runtime error"],
    ]));
});

it("writes integers as BigInt does, and reads them back by every route", async () => {
  const run = await interpreter(
    {
      signed: `t := Fmt.Int(a, b); Say(t); Say(Fmt.LongInt(VAL(a, LONGINT), b));
        Say(I(Scan.Int(t, b))); Say(Fmt.LongInt(Scan.LongInt(t, b)));
        Say(I(Lex.Int(TextRd.New(t), b))); Say(Fmt.LongInt(Lex.LongInt(TextRd.New(t), b)));
        c := Convert.FromInt(buf, a, b); Say(I(Convert.ToInt(SUBARRAY(buf, 0, c), d, b)));
        c := Convert.FromLongInt(buf, VAL(a, LONGINT), b, TRUE);
        Say(Fmt.LongInt(Convert.ToLongInt(SUBARRAY(buf, 0, c), d)))`,
      unsigned: `t := Fmt.Unsigned(a, b); Say(t); Say(Fmt.LongUnsigned(VAL(a, LONGINT), b));
        Say(I(Scan.Unsigned(t, b))); Say(Fmt.LongInt(Scan.LongUnsigned(t, b)));
        Say(I(Lex.Unsigned(TextRd.New(t), b))); Say(Fmt.LongInt(Lex.LongUnsigned(TextRd.New(t), b)));
        c := Convert.FromUnsigned(buf, a, b); Say(I(Convert.ToUnsigned(SUBARRAY(buf, 0, c), d, b)));
        c := Convert.FromLongUnsigned(buf, VAL(a, LONGINT), b, TRUE);
        Say(Fmt.LongInt(Convert.ToLongUnsigned(SUBARRAY(buf, 0, c), d)))`,
    },
    "VAR t: TEXT; buf: ARRAY [0 .. 79] OF CHAR;",
  );
  const integers = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.integer().map(BigInt));
  const samples = [
    ...fc.sample(fc.tuple(integers, fc.integer({ min: 2, max: 16 })), 200),
    [-(2n ** 63n), 2],
  ];
  const lines = await run(
    samples.flatMap(([n, base]) => [
      ["signed", n, base],
      ["unsigned", n, base],
    ]),
  );
  expect(lines).toEqual(
    samples.flatMap(([n, base]) =>
      [n, BigInt.asUintN(64, n)].flatMap((shown) => [
        ...Array(2).fill(shown.toString(base)),
        ...Array(6).fill(`${n}`),
      ]),
    ),
  );
});

describe("Lex", () => {
  const declarations = `VAR rd: Rd.T;
    PROCEDURE On(t: TEXT): Rd.T = BEGIN rd := TextRd.New(t); RETURN rd END On;
    PROCEDURE Rest(): TEXT = BEGIN RETURN "|" & Rd.GetText(rd, 99) END Rest;`;

  it("stops at the first character that cannot belong", () =>
    expectValues(
      [
        ['Lex.Scan(On("one two")) & Rest()', "one| two"],
        [`Lex.Scan(On("aab"), SET OF CHAR{'a'}) & Rest()`, "aa|b"],
        ['Lex.Skip(On(" \\t\\013\\f\\r\\nx")) => Rest()', "|x"],
        ['Lex.Match(On("begin"), "beg") => Rest()', "|in"],
        ['Lex.Match(On("bet"), "beg") => NIL', "raises Lex.Error"],
        ["Rest()", "|t"],
        ['Lex.Match(On("be"), "beg") => NIL', "raises Lex.Error"],
        ['B(Lex.Bool(On(" tRuEst"))) & Rest()', "TRUE|st"],
        ['B(Lex.Bool(On("fall")))', "raises Lex.Error"],
        ["Rest()", "|l"],
        ['I(Lex.Int(On(" -16_ffg"))) & Rest()', "-255|g"],
        ['I(Lex.Int(On("12ab"))) & Rest()', "12|ab"],
        [
          'I(Lex.Int(On("-0 "))) & I(Lex.Int(On("+007 "))) & I(Lex.Int(On("999999999999999;")))',
          "07999999999999999",
        ],
        ['I(Lex.Int(On("- 1")))', "raises Lex.Error"],
        ['I(Lex.Int(On("8_19")))', "raises Lex.Error"],
        ['I(Lex.Int(On("")))', "raises Lex.Error"],
        ['I(Lex.Unsigned(On("-1")))', "raises Lex.Error"],
        ['I(Lex.Int(On("9223372036854775808;")))', "raises FloatMode.Trap"],
        ["Rest()", "|;"],
        ["Overflow()", "TRUE"],
        ['Fmt.Real(Lex.Real(On("1.5d2.3"))) & Rest()', "150|.3"],
        ['Fmt.LongReal(Lex.LongReal(On("-infinity!"))) & Rest()', "-Infinity|!"],
        ['Fmt.Extended(Lex.Extended(On(".1 "))) & Rest()', "0.1| "],
        ['Fmt.Real(Lex.Real(On("1e+")))', "raises Lex.Error"],
        [`Fmt.LongReal(Lex.LongReal(On("1." & Fmt.Pad("1", 50000, '0') & ","))) & Rest()`, "1|,"],
        ['B(Scan.Bool(" false ")) & Fmt.Real(Scan.Real("16777217"))', "FALSE1.6777216e7"],
        ['Fmt.LongReal(Scan.LongReal("1e-3")) & Fmt.Extended(Scan.Extended("NaN"))', "0.001NaN"],
        ['I(Scan.Int("1 2"))', "raises Lex.Error"],
      ],
      {
        raises: ["Lex.Error", "FloatMode.Trap"],
        declarations: `${declarations}
          PROCEDURE Overflow(): TEXT =
            BEGIN
              TRY RETURN I(Scan.Unsigned("10000000000000000"))
              EXCEPT FloatMode.Trap (f) => RETURN B(f = FloatMode.Flag.IntOverflow) END
            END Overflow;`,
      },
    ));

  it("reads across the edge of the reader's window", () => {
    const text = "-16_1f 2.5e+3 word  true";
    const all =
      "I(Lex.Int(rd)) & Fmt.Real(Lex.Real(rd)) & Lex.Scan(rd, Lex.Blanks) & Lex.Scan(rd) & B(Lex.Bool(rd))";
    const cases = Array.from(text, (_, i) => [
      `EVAL On(Fmt.Pad("", ${4096 - i}) & "${text}") => ${all}`,
      "-312500 wordTRUE",
    ]);
    return expectValues(cases, { declarations });
  });
});

describe("Convert", () => {
  it("fills and reads buffers", () =>
    expectValues(
      [
        ["T(Convert.FromInt(buf, -255, 16, TRUE))", "-16_ff"],
        ["T(Convert.FromInt(SUBARRAY(buf, 0, 2), 100))", "raises Convert.Failed"],
        ["T(Convert.FromFloat(buf, 1.5, 3, Convert.Style.Flo))", "1.500"],
        ["T(Convert.FromLongFloat(buf, 1500.0D0, 2, Convert.Style.Sci))", "1.50D3"],
        ["T(Convert.FromExtended(buf, 0.25X0))", "0.25"],
        ['Text.SetChars(buf, "2.5e1;") => Fmt.Real(Convert.ToFloat(buf, used)) & I(used)', "255"],
        [
          "Fmt.LongReal(Convert.ToLongFloat(buf, used)) & Fmt.Extended(Convert.ToExtended(buf, used))",
          "2525",
        ],
        ["I(Convert.ToInt(buf, used)) & I(used)", "21"],
        ["buf[0] := '?' => Fmt.Real(Convert.ToFloat(buf, used))", "raises Convert.Failed"],
      ],
      {
        raises: ["Convert.Failed"],
        declarations: `VAR buf: ARRAY [0 .. 19] OF CHAR; used: INTEGER;
          PROCEDURE T(n: INTEGER): TEXT = BEGIN RETURN Text.FromChars(SUBARRAY(buf, 0, n)) END T;`,
      },
    ));
});

describe("RTIO", () => {
  it("writes as C's printf does", async () => {
    const floats = ["0.0D0", "100.0D0", "-0.0078125D0", "999999.5D0", "1.0D-5", "1.0D0 / 0.0D0"];
    const run = await program(
      `RTIO.PutText("a"); RTIO.PutChar('b'); RTIO.PutInt(-5, 4); RTIO.PutHex(255, 6); RTIO.PutInt(7, -1);
       RTIO.PutText(RTIO.FmtHex(-1)); RTIO.Flush();
       RTIO.PutLong(-3L); RTIO.PutLongHex(16L);
       ${floats.map((x) => `IO.Put("|"); RTIO.PutE(${x}); IO.Put(" "); RTIO.PutF(${x}); IO.Put(" "); RTIO.PutG(${x})`).join(";")}`,
    );
    const { stdout, stderr } = await run();
    expect(stderr).toBe("ab  -5  0xff70xffffffffffffffff");
    expect(stdout.split("|")).toEqual([
      "-30x10",
      "0.000000e+00 0.000000 0",
      "1.000000e+02 100.000000 100",
      "-7.812500e-03 -0.007812 -0.0078125",
      "9.999995e+05 999999.500000 1e+06",
      "1.000000e-05 0.000010 1e-05",
      "inf inf inf",
    ]);
  });
});
