import { Word } from "@m3ts/m3core";
import { M3CBackEnd, valueToText } from "@m3ts/sem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "./support.ts";

const declarations = `IMPORT Word;
  TYPE E = {A, B, C}; S = SET OF [0 .. 15]; R = RECORD e := E.B; t: TEXT END; V = ARRAY [5 .. 8] OF R;
  CONST Table = V{R{t := "a"}, R{E.C, "b"}, ..}; Not = Word.Not;
  PROCEDURE P() = BEGIN END P;`;
const { unit, checker } = check(declarations);
const value = (text, where = unit) => where.checkExp(text).value;
const literal = (n) => `16_${BigInt.asUintN(64, n).toString(16)}`;
const edgy = fc.oneof(
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  fc
    .tuple(fc.constantFrom(0n, 2n ** 31n, 2n ** 53n, 2n ** 63n), fc.bigInt(-70n, 70n))
    .map(([a, b]) => BigInt.asIntN(64, a + b)),
);

test.each([
  ["LAST(INTEGER) - 1", "9223372036854775806"],
  ["-7 DIV 2", "-4"],
  ["7 MOD -2", "-1"],
  ["2_101L * 2L", "10L"],
  ["ROUND(2.5) - ROUND(-2.5)", "6"],
  ["FLOOR(-1.5) * CEILING(1.5) + TRUNC(-1.5)", "-5"],
  ["-7.5D0 MOD 2.0D0", "0.5D0"],
  ["0.1 + 0.2", "0.3"],
  ["0.1D0 + 0.2D0", "0.30000000000000004D0"],
  ["1.0E30 * 1.0E30", "1.0 / 0.0"],
  ["1.00000005960464477539062500001", "1.0000001"],
  ["FLOAT(16_1000001000000001) > FLOAT(16_1000000000000000)", "TRUE"],
  ["MAX(E.A, LAST(E))", "E.C"],
  ["VAL(ORD('a') + 1, CHAR)", "'b'"],
  ["W'\\x20AC'", "W'\\x20AC'"],
  ['"a\\n" & "\\""', '"a\\n\\""'],
  ["Table[8].t & Table[5].t", '"ba"'],
  ["Table[5]", 'R{E.B, "a"}'],
  ["NUMBER(Table) + FIRST(Table)", "9"],
  ['Table = V{Table[5], R{E.C, "b"}, Table[7], ..}', "TRUE"],
  ["LAST(ARRAY OF CHAR{'a', 'b'})", "1"],
  ["S{1 .. 3, 4, 9} - S{2}", "S{1, 3 .. 4, 9}"],
  ["Not(0)", "-1"],
  ["P # NIL AND P = P", "TRUE"],
  ["P", "P"],
])("%s is %s", (text, expected) => {
  const result = unit.checkExp(text);
  expect([valueToText(result.value, result.type, unit), result.diagnostics]).toEqual([
    expected,
    [],
  ]);
});

test("integer arithmetic is exact, and what overflows is not constant", () => {
  fc.assert(
    fc.property(edgy, edgy, (x, y) => {
      const [a, b] = [literal(x), literal(y)];
      const fitting = (n) => (BigInt.asIntN(64, n) === n ? n : undefined);
      expect(["+", "-", "*", "<"].map((op) => value(`${a} ${op} ${b}`))).toEqual([
        fitting(x + y),
        fitting(x - y),
        fitting(x * y),
        BigInt(x < y),
      ]);
      fc.pre(y !== 0n && y !== -1n);
      const [quotient, remainder] = [value(`${a} DIV ${b}`), value(`${a} MOD ${b}`)];
      expect(quotient * y + remainder).toBe(x);
      expect(y > 0n ? 0n <= remainder && remainder < y : y < remainder && remainder <= 0n).toBe(
        true,
      );
    }),
  );
});

test("Word agrees with the run-time library", () => {
  const count = fc.integer({ min: 0, max: 63 });
  const held = (n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n);
  fc.assert(
    fc.property(edgy, edgy.filter(Boolean), count, count, (x, y, i, j) => {
      const n = Math.min(j, 64 - i);
      const calls = [
        ...[
          "Plus",
          "Minus",
          "Times",
          "Divide",
          "Mod",
          "LT",
          "LE",
          "GT",
          "GE",
          "And",
          "Or",
          "Xor",
        ].map((op) => [op, x, y]),
        ...["LeftShift", "RightShift", "LeftRotate", "RightRotate"].map((op) => [op, x, i]),
        ["Shift", x, i - j * 2],
        ["Rotate", x, i - j * 2],
        ["Extract", x, i, n],
        ["Insert", x, y, i, n],
      ];
      for (const [op, ...args] of calls) {
        const peer = Word[op.length === 2 ? op.toLowerCase() : op[0].toLowerCase() + op.slice(1)](
          ...args.map(held),
        );
        expect(value(`Word.${op}(${args.map((arg) => literal(BigInt(arg))).join(",")})`), op).toBe(
          BigInt(peer),
        );
      }
    }),
    { numRuns: 40 },
  );
});

test("sets agree with bit masks", () => {
  const members = (mask) => Array.from({ length: 16 }, (_, i) => i).filter((i) => (mask >> i) & 1);
  const set = (mask) => `S{${members(mask).toReversed().join(",")}}`;
  fc.assert(
    fc.property(fc.nat(0xffff), fc.nat(0xffff), (a, b) => {
      for (const [op, mask] of Object.entries({
        "+": a | b,
        "-": a & ~b,
        "*": a & b,
        "/": a ^ b,
      })) {
        expect(value(`${set(a)} ${op} ${set(b)}`)).toEqual(value(set(mask)));
      }
      expect(value(`${set(a & b)} < ${set(b)}`)).toBe(BigInt((a & b) !== b));
      expect(value(`${b % 20} IN ${set(a)}`)).toBe(BigInt((a >> (b % 20)) & 1));
    }),
    { numRuns: 40 },
  );
});

describe("layout", () => {
  const narrow = check(declarations, { target: "I386_LINUX" }).unit;
  // The figures for unpacked types are those of the matching C types in the System V ABIs.
  test.each([
    ["INTEGER", [64, 64], [32, 32]],
    ["LONGINT", [64, 64], [64, 32]],
    ["EXTENDED", [128, 128], [64, 32]],
    ["[0 .. 255]", [8, 8], [8, 8]],
    ["[-1 .. 128]", [16, 16], [16, 16]],
    ["WIDECHAR", [16, 16], [16, 16]],
    ["SET OF [1 .. 33]", [64, 64], [64, 32]],
    ["SET OF [0 .. 64]", [128, 64], [96, 32]],
    ["RECORD c: CHAR; d: LONGREAL; e: E END", [192, 64], [128, 32]],
    ["ARRAY E OF RECORD r: REAL; c: CHAR END", [192, 32], [192, 32]],
    ["ARRAY [0 .. 8] OF BITS 1 FOR BOOLEAN", [16, 8], [16, 8]],
    ["RECORD a: BITS 12 FOR CHAR; b: BITS 12 FOR CHAR END", [32, 32], [32, 32]],
    ["RECORD END", [0, 8], [0, 8]],
  ])("%s", (text, ...expected) => {
    expect(
      [unit, narrow]
        .map((each) => each.checkType(text).type)
        .map((type) => [type.smBitsize, type.smAlign]),
    ).toEqual(expected);
  });

  test("a narrow target has narrow words", () => {
    expect(
      ["16_FFFFFFFF", "Word.Shift(1, 31)", "LAST(CARDINAL)", "2147483648"].map((text) =>
        value(text, narrow),
      ),
    ).toEqual([-1n, -(2n ** 31n), 2n ** 31n - 1n, undefined]);
  });

  test("an object's size is known once its supertypes are revealed", () => {
    const declare = (rest) =>
      check(`TYPE A <: ROOT; B = A OBJECT c: CHAR; n: INTEGER END; ${rest}`);
    expect(declare("").unit.lookup("B").smTypeSpec.smRfBitsize).toBe(-1);
    const revealed = declare("REVEAL A = BRANDED OBJECT r: REAL END;");
    const type = revealed.unit.lookup("B").smTypeSpec;
    expect([
      type.smRfBitsize,
      type.smRfAlign,
      revealed.checker.backEnd.referentLayout(type).offsets,
    ]).toEqual([256, 64, [128, 192]]);
  });
});

describe("the back end", () => {
  const { backEnd, types } = checker;

  test("can be replaced in part", () => {
    const strict = { ...M3CBackEnd.forTarget(), bitsOK: (exp) => exp.smExpValue % 8n === 0n };
    expect(
      [undefined, strict].map(
        (each) => check("TYPE T = BITS 9 FOR CHAR;", { backEnd: each }).errors.length,
      ),
    ).toEqual([0, 1]);
  });

  test("converts ordinals and compares values", () => {
    expect([
      backEnd.val(255n, types.CHAR),
      backEnd.convertOrdinal(256n, types.CHAR),
      backEnd.ord(1.5),
    ]).toEqual([255n, M3CBackEnd.overflow, undefined]);
    expect([
      backEnd.compare(1n, 2n),
      backEnd.compare(2.5, 1),
      backEnd.compare("a", "a"),
      backEnd.compare("a", 1n),
    ]).toEqual([-1, 1, 0, 1]);
    expect(backEnd.constructorOriginal(value("Table"))).toBe(unit.lookup("Table").smInitExp);
  });

  test("reads back what it writes", () => {
    const values = fc.oneof(
      edgy,
      fc.double(),
      fc.string(),
      fc.constantFrom(null, value("S{}"), value("S{1, 3 .. 5}")),
    );
    fc.assert(
      fc.property(values, (each) => {
        expect(backEnd.textToExpValue(backEnd.expValueToText(each))).toEqual(each);
      }),
    );
  });

  test("is only for the targets that there are", () => {
    expect(() => M3CBackEnd.forTarget("VAX")).toThrow("there are AMD64_LINUX and I386_LINUX");
  });
});
