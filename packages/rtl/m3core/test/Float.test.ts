import fc from "fast-check";
import { expect, test } from "vitest";
import { Float, FloatMode } from "../src/index.ts";

/** A positive finite double as a whole number of 2⁻¹⁰⁷⁵. */
function exactly(x) {
  let scale = 1075n;
  for (; !Number.isInteger(x); x *= 2) scale--;
  return BigInt(x) << scale;
}

/** Searches the rounding interval of `x` for the shortest decimal, in exact arithmetic. */
function shortest(x, precision) {
  const value = exactly(x);
  const below = exactly(Float.nextAfter(x, 0, precision));
  const next = Float.nextAfter(x, Infinity, precision);
  const above = next === Infinity ? 2n * value - below : exactly(next);
  const closed = BigInt(Float.toBits(x, precision)) % 2n === 0n;
  for (let scale = Math.ceil(Math.log10(x)) + 1; ; scale--) {
    const up = 10n ** BigInt(Math.max(-scale, 0));
    const unit = (10n ** BigInt(Math.max(scale, 0))) << 1075n;
    const [lo, mid, hi] = [((below + value) / 2n) * up, value * up, ((value + above) / 2n) * up];
    const distance = (n) => (n * unit > mid ? n * unit - mid : mid - n * unit);
    const [best] = [mid / unit, mid / unit + 1n]
      .filter((n) => (closed ? lo <= n * unit && n * unit <= hi : lo < n * unit && n * unit < hi))
      .sort((a, b) => Math.sign(Number(distance(a) - distance(b))) || (a % 2n === 0n ? -1 : 1));
    if (best === undefined) continue;
    const errorSign = Math.sign(Number(mid - best * unit));
    return { digits: String(best), exp: scale + String(best).length - 1, errorSign };
  }
}

function check(x, precision) {
  const { digits, exp, errorSign } = Float.toDecimal(x, precision);
  expect({ digits, exp, errorSign }).toEqual(shortest(x, precision));
  expect(Float.fromDecimal(0, digits, exp, precision)).toBe(x);
}

test("toDecimal gives the shortest, nearest digits", () => {
  const single = fc.integer({ min: 1, max: 0x7f7fffff }).map((n) => Float.fromBits(n, "Single"));
  const double = fc.bigInt(1n, 0x7fefffffffffffffn).map((n) => Float.fromBits(n));
  fc.assert(
    fc.property(single, (x) => check(x, "Single")),
    { numRuns: 2000 },
  );
  fc.assert(fc.property(double, (x) => check(x, "Double")));
});

test("powers of two, ties and double rounding", () => {
  for (let n = -149; n < 128; n++) check(Float.scalb(1, n), "Single");
  for (const x of [2097152.25, 2097152.75]) check(x, "Single");
  for (const bits of [0x15ae43fd, 0x15ae43fe]) check(Float.fromBits(bits, "Single"), "Single");
  expect(Float.fromDecimal(0, "16777217000000000000001", 7, "Single")).toBe(16777218);
  expect(Float.fromDecimal(0, "16777217", 7, "Single")).toBe(16777216);
  const belowOverflow = String(2n ** 128n - 2n ** 103n - 1n);
  expect(Float.fromDecimal(0, belowOverflow, 38, "Single")).toBe(3.4028234663852886e38);
});

test("special values", () => {
  expect(Float.toDecimal(-0)).toMatchObject({ class: "Zero", sign: 1, digits: "" });
  expect(Float.toDecimal(1e39, "Single").class).toBe("Infinity");
  expect(Float.toDecimal(NaN).class).toBe("QuietNaN");
  expect(Float.classOf(1e-40, "Single")).toBe("Denormal");
  expect(() => Float.fromDecimal(0, "1.5", 0)).toThrow(RangeError);
});

test("exponents", () => {
  expect(Float.scalb(5e-324, 2097)).toBe(8.98846567431158e307);
  expect(Float.scalb(-3, -1075)).toBe(-1e-323);
  expect([Float.iLogb(5e-324), Float.logb(5e-324), Float.iLogb(-8)]).toEqual([-1074, -1022, 3]);
  expect(Float.nextAfter(1, 2)).toBe(1 + Number.EPSILON);
  expect(Float.nextAfter(0, -1)).toBe(-Number.MIN_VALUE);
});

test("only the platform's mode can be set", () => {
  FloatMode.setRounding(FloatMode.getRounding());
  expect(() => FloatMode.setRounding("TowardZero")).toThrow(FloatMode.Failure);
  expect(() => FloatMode.setBehavior("Overflow", "Trap")).toThrow(FloatMode.Failure);
});
