import { classOf, nextAfter, round, sign, unpack } from "./binary.ts";
import type { IEEEClass, Precision } from "./binary.ts";

/** A binary number written in decimal, as `±d.ddd × 10 ** exp`. */
export interface DecimalApprox {
  /** The class of the binary number. */
  readonly class: IEEEClass;
  /** Its sign bit. */
  readonly sign: 0 | 1;
  /** The digits, neither first nor last a zero. Empty for zero, infinities and NaN. */
  readonly digits: string;
  /** The power of ten that the first digit counts. */
  readonly exp: number;
  /**
   * 1, 0 or -1 as the binary number's magnitude is above, equal to or below the decimal's. Reading
   * it costs exact arithmetic, so read it only to settle a tie.
   */
  readonly errorSign: -1 | 0 | 1;
}

class Decimal implements DecimalApprox {
  readonly class: IEEEClass;
  readonly sign: 0 | 1;
  readonly digits: string;
  readonly exp: number;
  readonly #value: number;

  /** `text` is `[-]d[.ddd]e±x`, with no trailing zeros, or empty. */
  constructor(value: number, kind: IEEEClass, text: string) {
    this.#value = value;
    this.class = kind;
    this.sign = sign(value);
    const e = text.lastIndexOf("e");
    this.digits = e < 0 ? "" : text[0]! + text.slice(2, e);
    this.exp = e < 0 ? 0 : Number(text.slice(e + 1));
  }

  get errorSign(): -1 | 0 | 1 {
    return this.digits === "" ? 0 : compare(this.#value, this.digits, this.exp);
  }
}

/**
 * The shortest decimal that reads back as `x` in `precision`. Of several it is the nearest to `x`,
 * and of two equally near the one that ends in an even digit.
 */
export function toDecimal(x: number, precision: Precision = "Double"): DecimalApprox {
  const value = round(x, precision);
  const kind = classOf(value, precision);
  if (kind !== "Normal" && kind !== "Denormal") return new Decimal(value, kind, "");
  const magnitude = Math.abs(value);
  const shortest = precision === "Single" ? shortestSingle(magnitude, kind) : magnitude;
  return new Decimal(value, kind, shortest.toExponential());
}

/** The double nearest to the shortest decimal for the single `x`; it prints as that decimal. */
function shortestSingle(x: number, kind: IEEEClass): number {
  // Any decimal of six digits survives a trip through a normal single, so shorter ones show there.
  for (let count = kind === "Normal" ? 6 : 1; ; count++) {
    const text = x.toExponential(count - 1);
    const e = text.indexOf("e");
    const nearest = Number(text[0]! + text.slice(2, e));
    const scale = Number(text.slice(e + 1)) - count + 1;
    const readsBack = (whole: number): boolean => readSingle(String(whole), scale) === x;
    if (readsBack(nearest)) {
      // toExponential rounds a tie up.
      const midway = `${nearest - 1}5`;
      const tied =
        nearest % 2 === 1 &&
        Number(`${midway}e${scale - 1}`) === x &&
        compare(x, midway, scale + midway.length - 2) === 0;
      return Number(`${tied && readsBack(nearest - 1) ? nearest - 1 : nearest}e${scale}`);
    }
    // Above a power of two the gap is twice as wide, so a farther decimal may still do.
    if (Math.log2(x) % 1 === 0 && readsBack(nearest + 1)) return Number(`${nearest + 1}e${scale}`);
  }
}

/**
 * The value of `precision` nearest to `±d.ddd × 10 ** exp`, where `digits` are the `d`s.
 * @throws RangeError if `digits` holds anything but digits, or `exp` is not whole.
 */
export function fromDecimal(
  sign: 0 | 1,
  digits: string,
  exp: number,
  precision: Precision = "Double",
): number {
  if (/\D/.test(digits) || !Number.isInteger(exp)) {
    throw new RangeError(`Not a decimal: digits "${digits}", exponent ${exp}`);
  }
  const whole = digits || "0";
  const scale = Math.max(-1e15, Math.min(exp, 1e15)) - whole.length + 1;
  const magnitude = precision === "Single" ? readSingle(whole, scale) : Number(`${whole}e${scale}`);
  return sign === 1 ? -magnitude : magnitude;
}

/** The single nearest to `whole × 10 ** scale`. */
function readSingle(whole: string, scale: number): number {
  const double = Number(`${whole}e${scale}`);
  const single = Math.fround(double);
  if (single === double) return single;
  // Rounding twice goes wrong only if the first lands exactly between two singles.
  const bounded = Math.min(single, 2 ** 128);
  const other = 2 * double - bounded;
  if (Math.fround(other) !== other || other !== nextAfter(single, double, "Single")) return single;
  const side = compare(double, whole, scale + whole.length - 1);
  return side === 0 || side > 0 === single < other ? single : other;
}

/** The sign of `|x| - d.ddd × 10 ** exp`, exactly. */
function compare(x: number, digits: string, exp: number): -1 | 0 | 1 {
  const { significand, exponent } = unpack(x);
  const scale = exp - digits.length + 1;
  const scaled = (n: bigint, twos: number, tens: number): bigint =>
    (n << BigInt(Math.max(twos, 0))) * 10n ** BigInt(Math.max(tens, 0));
  const binary = scaled(significand, exponent, -scale);
  const decimal = scaled(BigInt(digits), -exponent, scale);
  return binary > decimal ? 1 : binary < decimal ? -1 : 0;
}
