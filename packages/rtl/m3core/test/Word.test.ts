import fc from "fast-check";
import { expect, test } from "vitest";
import { Integer, Word } from "../src/index.ts";

const edge = fc
  .tuple(fc.constantFrom(0n, 31n, 32n, 53n, 63n), fc.bigInt(-3n, 3n), fc.boolean())
  .map(([bit, offset, negative]) => (negative ? -1n : 1n) * (1n << bit) + offset);
const int64 = fc
  .oneof(edge, fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.bigInt(-(2n ** 40n), 2n ** 40n))
  .map((x) => BigInt.asIntN(64, x));
const unsigned = (x) => BigInt.asUintN(64, x);
const form = (x) => {
  if (typeof x === "boolean") return x;
  const wrapped = BigInt.asIntN(64, x);
  return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : wrapped;
};
const floorMod = (x, y) => ((x % y) + y) % y;

test.each([
  ["add", Integer.add, (x, y) => x + y],
  ["subtract", Integer.subtract, (x, y) => x - y],
  ["multiply", Integer.multiply, (x, y) => x * y],
  ["div", Integer.div, (x, y) => (x - floorMod(x, y)) / y],
  ["mod", Integer.mod, floorMod],
  ["negate", Integer.negate, (x) => -x],
  ["abs", Integer.abs, (x) => (x < 0n ? -x : x)],
  ["divide", Word.divide, (x, y) => unsigned(x) / unsigned(y)],
  ["unsigned mod", Word.mod, (x, y) => unsigned(x) % unsigned(y)],
  ["lt", Word.lt, (x, y) => unsigned(x) < unsigned(y)],
  ["le", Word.le, (x, y) => unsigned(x) <= unsigned(y)],
  ["gt", Word.gt, (x, y) => unsigned(x) > unsigned(y)],
  ["ge", Word.ge, (x, y) => unsigned(x) >= unsigned(y)],
  ["and", Word.and, (x, y) => x & y],
  ["or", Word.or, (x, y) => x | y],
  ["xor", Word.xor, (x, y) => x ^ y],
  ["not", Word.not, (x) => ~x],
])("%s agrees with BigInt", (_, ours, model) => {
  const nonZero = int64.filter((y) => y !== 0n);
  fc.assert(
    fc.property(int64, nonZero, (x, y) => {
      expect(ours(form(x), form(y))).toBe(form(model(x, y)));
    }),
    { numRuns: 500 },
  );
});

test("shifts and rotations agree with BigInt", () => {
  fc.assert(
    fc.property(int64, fc.bigInt(-130n, 130n), (x, n) => {
      expect(Word.shift(form(x), Number(n))).toBe(form(unsigned(x) << n));
      const turn = floorMod(n, 64n);
      const rotated = (unsigned(x) << turn) | (unsigned(x) >> (64n - turn));
      expect(Word.rotate(form(x), Number(n))).toBe(form(rotated));
    }),
    { numRuns: 1000 },
  );
});

test("fields agree with BigInt", () => {
  fc.assert(
    fc.property(int64, int64, fc.nat(64), fc.nat(64), (x, y, a, b) => {
      const [i, n] = [Math.min(a, b), Math.abs(a - b)];
      const mask = ((1n << BigInt(n)) - 1n) << BigInt(i);
      expect(Word.extract(form(x), i, n)).toBe(form((x & mask) >> BigInt(i)));
      const inserted = (x & ~mask) | ((y << BigInt(i)) & mask);
      expect(Word.insert(form(x), form(y), i, n)).toBe(form(inserted));
    }),
    { numRuns: 1000 },
  );
});

test("impossible operands are refused", () => {
  expect(() => Integer.div(1, 0)).toThrow(RangeError);
  expect(() => Word.mod(1, 0)).toThrow(RangeError);
  expect(() => Integer.from(0.5)).toThrow(RangeError);
  expect(() => Word.leftShift(1, 64)).toThrow("64 bits");
  expect(() => Word.extract(1, 60, 5)).toThrow("5 bits at bit 60");
});
