import { Fmt, FmtBuf, Scan } from "@m3ts/fmtlex";
import { Float } from "@m3ts/m3core";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expected, modes } from "./exact.ts";

const buffer = Buffer.alloc(400);

/** The text of `x`, which must come out the same as a string and in a buffer. */
function write(kind, x, options) {
  const text = Fmt[kind](x, options);
  expect(buffer.toString("latin1", 3, 3 + FmtBuf[kind](buffer, x, options, 3))).toBe(text);
  return text;
}

const signed = fc.integer({ min: -1e9, max: 1e9 });
const numbers = fc.oneof(
  fc.double(),
  fc.float(),
  fc.tuple(signed, fc.integer({ min: -12, max: 8 })).map(([n, e]) => Number(`${n}e${e}`)),
  // Ties in decimal only, true ties, runs of nines, and powers of two.
  fc.tuple(fc.nat(9999), fc.nat(8)).map(([n, e]) => Number(`${n}5e-${e}`)),
  fc.tuple(signed, fc.nat(12)).map(([n, e]) => n / 2 ** e),
  fc
    .tuple(fc.nat(17), fc.nat(9), fc.nat(20))
    .map(([n, d, e]) => Number(`-${"9".repeat(n)}${d}e-${e}`)),
  fc.integer({ min: -1074, max: 1023 }).map((e) => 2 ** e),
);
const styles = fc.constantFrom("Auto", "Fix", "Sci");

describe.each(["real", "longReal"])("%s", (kind) => {
  const single = kind === "real";
  const values = numbers.map((x) => (single ? Math.fround(x) : x));
  const ordinary = values.filter((x) => Number.isFinite(x) && x !== 0);

  test.each(modes)("agrees with exact arithmetic, rounding %s", (rounding) => {
    fc.assert(
      fc.property(ordinary, styles, fc.oneof(fc.nat(7), fc.nat(25)), (x, style, prec) => {
        const options = { style, prec, rounding };
        expect(write(kind, x, options)).toBe(expected(x, single, options));
      }),
      { numRuns: 1500 },
    );
  });

  test("by default has the shortest digits", () => {
    const options = { style: "Auto", prec: 30, rounding: "NearestElseEven" };
    fc.assert(
      fc.property(ordinary, (x) => {
        expect(write(kind, x)).toBe(expected(x, single, options));
      }),
      { numRuns: 1500 },
    );
  });

  test("is read back by Scan", () => {
    fc.assert(
      fc.property(values, styles, fc.boolean(), (x, style, literal) => {
        const options = {
          style,
          literal: literal && Number.isFinite(x),
          prec: style === "Fix" ? 340 : undefined,
        };
        expect(Scan[kind](Fmt[kind](x, options))).toBe(x);
      }),
      { numRuns: 1500 },
    );
  });
});

test.each([
  ["real", 24n, -25, 1],
  ["longReal", 53n, -28, 18],
])("Fix is exact where a %s has few bits of fraction, or none", (kind, width, min, max) => {
  const significands = fc.bigInt(2n ** (width - 1n), 2n ** width - 1n);
  const binary = fc
    .tuple(significands, fc.integer({ min, max }))
    .map(([m, e]) => Number(m) * 2 ** e);
  const nearRound = fc
    .tuple(fc.integer({ min: 1, max: 999 }), fc.nat(18), fc.integer({ min: -2, max: 2 }))
    .map(([n, e, off]) => n * 10 ** e * (1 + off * 2 ** -Number(width - 1n)));
  fc.assert(
    fc.property(
      fc.oneof(binary, nearRound),
      fc.nat(11),
      fc.constantFrom(...modes),
      (x, prec, rounding) => {
        const options = { style: "Fix", prec, rounding };
        const single = kind === "real";
        expect(write(kind, x, options)).toBe(
          expected(single ? Math.fround(x) : x, single, options),
        );
      },
    ),
    { numRuns: 3000 },
  );
});

test("Fix settles every tie in thousandths by the binary value", () => {
  for (let n = 5; n < 20_000; n += 10) {
    const options = { style: "Fix", prec: 2, rounding: "NearestElseEven" };
    expect(write("longReal", n / 1000, options)).toBe(expected(n / 1000, false, options));
  }
});

test.each([
  ["longReal", 0.1, { style: "Fix", prec: 20 }, "0.10000000000000000000"],
  ["longReal", 0.1, { style: "Fix", prec: 1, rounding: "TowardPlusInfinity" }, "0.1"],
  ["longReal", 1e-9, { style: "Fix", prec: 2, rounding: "TowardPlusInfinity" }, "0.01"],
  ["longReal", -1e-9, { style: "Fix", prec: 2 }, "-0.00"],
  ["longReal", 1e21, { style: "Fix", prec: 0 }, "1000000000000000000000"],
  ["longReal", 1e100, {}, "1e100"],
  ["longReal", 1e10, {}, "1e10"],
  ["longReal", -2147483647, {}, "-2.147483647e9"],
  ["longReal", -1e6, {}, "-1e6"],
  ["longReal", 1050000, {}, "1.05e6"],
  ["longReal", 0.00001, {}, "0.00001"],
  ["longReal", 42, { literal: true }, "42.0d0"],
  ["extended", 4e20, { literal: true }, "4.0x20"],
  ["extended", 4, { style: "Fix", prec: 0, literal: true }, "4.0x0"],
  ["longReal", 40, { style: "Sci", prec: 0, literal: true }, " 4.0d+001"],
  ["longReal", -0, {}, "-0"],
  ["longReal", -0, { style: "Fix", prec: 1 }, "-0.0"],
  ["longReal", 0, { style: "Sci", prec: 1, literal: true }, " 0.0d0   "],
  ["real", 0, { style: "Sci", prec: 0 }, " 0    "],
  ["real", 1e39, {}, "Infinity"],
  ["real", -1e-50, { style: "Fix", prec: 1 }, "-0.0"],
  ["real", -Infinity, { style: "Sci", prec: 1 }, "-Inf    "],
  ["longReal", -Infinity, { style: "Sci", prec: 1 }, "-Infinity"],
  ["longReal", -Infinity, { literal: true }, "-1.0d0/0.0d0"],
  ["longReal", NaN, { style: "Sci", prec: 0 }, " NaN   "],
  ["real", NaN, { literal: true }, "0.0/0.0"],
])("%s(%d, %o) is %j", (kind, x, options, text) => {
  expect(write(kind, x, options)).toBe(text);
});

test("a buffer that is too small is refused, and left as it was", () => {
  fc.assert(
    fc.property(numbers, styles, fc.nat(8), (x, style, prec) => {
      const { length } = Fmt.longReal(x, { style, prec });
      const small = new Uint8Array(length);
      expect(() => FmtBuf.longReal(small, x, { style, prec }, 1)).toThrow(
        `${length} bytes do not fit at offset 1 of a buffer of ${length}`,
      );
      expect(small).toEqual(new Uint8Array(length));
      expect(FmtBuf.longReal(small, x, { style, prec })).toBe(length);
    }),
  );
});

test("FmtBuf.float formats a decimal of any length", () => {
  const text = (...args) => buffer.toString("latin1", 0, FmtBuf.float(buffer, ...args));
  const pi = { class: "Normal", sign: 0, digits: "31415926535897932384626", exp: 0, errorSign: 1 };
  expect(text(pi, "Extended", { prec: 20, literal: true })).toBe("3.14159265358979323846x0");
  expect(text(Float.toDecimal(0.3, "Single"), "Single", { style: "Sci", prec: 1 })).toBe(
    " 3.0e-01",
  );
  expect(() => text({ ...pi, digits: "031" }, "Double")).toThrow("not a normalised decimal");
});

test("bad arguments are named", () => {
  expect(() => Fmt.real(1, { rounding: "IBM370" })).toThrow('"IBM370" is not supported');
  expect(() => Fmt.real(1, { rounding: "Other" })).toThrow('"Other" is not supported');
  expect(() => Fmt.real(1, { style: "fix" })).toThrow('not "fix"');
  for (const prec of [-1, 0.5, NaN, 1e9])
    expect(() => Fmt.real(1, { prec })).toThrow("prec must be");
  for (const style of ["Auto", "Fix"]) {
    expect(() => Fmt.longReal("1", { style, prec: 2 })).toThrow("expected a number, not a string");
  }
});

const data = process.env.M3_TEST_DATA;
test.runIf(data)("the recorded cases in M3_TEST_DATA", () => {
  const cases = JSON.parse(readFileSync(join(data, "fmt-cases.json"), "utf8"));
  expect(cases.length).toBeGreaterThan(0);
  for (const { kind, value, text, prec, ...options } of cases) {
    const label = `${kind} ${value} ${prec} ${JSON.stringify(options)}`;
    expect(write(kind, Scan[kind](value), { ...options, prec: prec ?? undefined }), label).toBe(
      text,
    );
  }
});

test("a 32-bit integer of any length has the digits of toExponential", () => {
  const digits = fc.integer({ min: 1e6, max: 2 ** 31 - 1 });
  fc.assert(
    fc.property(digits, fc.nat(3), fc.nat(9), fc.constantFrom(1, -1), (n, shift, zeros, sign) => {
      const shifted = Math.floor(n / 10 ** shift);
      const x = sign * (shifted - (shifted % 10 ** zeros));
      if (Math.abs(x) >= 1e6) expect(Fmt.longReal(x)).toBe(x.toExponential().replace("+", ""));
    }),
    { numRuns: 2000 },
  );
});

test("a whole number from 2⁵³ to 10²¹ has the digits of String, also beside a short decimal", () => {
  const buffer = new Uint8Array(32);
  const large = fc.double({ min: 2 ** 53, max: 9e20, noNaN: true });
  const nudge = fc.constantFrom(1, 1 - 2 ** -53, 1 + 2 ** -52);
  fc.assert(
    fc.property(large, fc.integer({ min: 1, max: 17 }), nudge, (n, digits, factor) => {
      const x = Number(n.toPrecision(digits)) * factor;
      const length = FmtBuf.longReal(buffer, x, { style: "Fix", prec: 0 });
      expect(String.fromCharCode(...buffer.subarray(0, length))).toBe(String(x));
    }),
    { numRuns: 3000 },
  );
});
