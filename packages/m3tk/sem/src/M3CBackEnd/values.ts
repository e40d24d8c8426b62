import { Convert } from "@m3ts/m3core";
import type { Constructor, Literal } from "@m3ts/syntax";
import type { ExpValue, SetValue } from "../ExpValue.ts";
import { unpack } from "../typeProperties.ts";
import { type Computed, overflow } from "./BackEnd.ts";
import { setOf } from "./sets.ts";

/** The value of `literal`, where an INTEGER has `wordSize` bits. */
export function literalValue(literal: Literal, wordSize: number): Computed {
  switch (literal.kind) {
    case "IntegerLiteral":
      return integer(literal.text, wordSize);
    case "LongintLiteral":
      return integer(literal.text.slice(0, -1), 64);
    case "TextLiteral":
    case "WideTextLiteral":
      return literal.value;
    case "CharLiteral":
    case "WideCharLiteral":
      return literal.value > 0xffff ? overflow : BigInt(literal.value);
    case "NilLiteral":
      return null;
    default: {
      const double = Number(literal.text.replace(/[dx]/i, "e"));
      const value = literal.kind === "RealLiteral" ? single(literal.text, double) : double;
      // An EXTENDED of 128 bits reaches to 1.19X4932. It is computed as a double, so it is infinite.
      const quadruple = literal.kind === "ExtendedLiteral" && wordSize === 64;
      return Number.isFinite(value) || (quadruple && fitsQuadruple(literal.text))
        ? value
        : overflow;
    }
  }
}

function fitsQuadruple(text: string): boolean {
  const [fraction, exponent] = text.split(/x/i);
  return Number(`${fraction}e${Number(exponent) - 4932}`) <= 1.189731495357232;
}

const digits = Array.from({ length: 10 }, (_, n) => BigInt(n));

function integer(text: string, bits: number): Computed {
  if (text.length === 1) return digits[text.charCodeAt(0) - 48];
  const underscore = text.indexOf("_");
  if (underscore < 0 && text.length < 10) return BigInt(Number(text));

  // With a base, a literal is any bit pattern of a word; without one, it is at most LAST(INTEGER).
  const base = underscore < 0 ? 10n : BigInt(text.slice(0, underscore));
  const limit = 1n << BigInt(underscore < 0 ? bits - 1 : bits);
  let value = 0n;
  for (const digit of text.slice(underscore + 1)) {
    value = value * base + BigInt(Number.parseInt(digit, 16));
    if (value >= limit) return overflow;
  }
  return BigInt.asIntN(bits, value);
}

/** The REAL nearest to `text`. Rounding `double` again is right unless it fell on a tie. */
function single(text: string, double: number): number {
  const rounded = Math.fround(double);
  const mirrored = 2 * double - rounded;
  if (rounded === double || !Number.isFinite(rounded) || Math.fround(mirrored) !== mirrored)
    return rounded;
  return Convert.toFloat(new TextEncoder().encode(text)).value;
}

/** The value of a constructor whose `smActuals` are all constant. */
export function constructorValue(original: Constructor): Computed {
  const { smExpTypeSpec, smActuals = [] } = original;
  const type = smExpTypeSpec && unpack(smExpTypeSpec);
  if (type?.kind === "Set") {
    const ranges: [bigint, bigint][] = [];
    for (const actual of smActuals) {
      const low = (actual.kind === "Range" ? actual.low : actual).smExpValue;
      const high = (actual.kind === "Range" ? actual.high : actual).smExpValue;
      if (typeof low !== "bigint" || typeof high !== "bigint") return undefined;
      ranges.push([low, high]);
    }
    return setOf(ranges);
  }
  const elements: ExpValue[] = [];
  for (const actual of smActuals) {
    if (actual.kind === "Range" || actual.smExpValue === undefined) return undefined;
    elements.push(actual.smExpValue);
  }
  if (type?.kind === "Record") return { kind: "Record", elements, original };
  return type?.kind === "Array"
    ? { kind: "Array", elements, length: Number(type.length ?? elements.length), original }
    : undefined;
}

/** Encodes a value as a letter for its class, followed by its contents. */
export function expValueToText(value: bigint | number | string | null | SetValue): string {
  if (value === null) return "N";
  if (typeof value === "bigint") return `I${value}`;
  if (typeof value === "number") return Object.is(value, -0) ? "F-0" : `F${value}`;
  return typeof value === "string" ? `T${value}` : `S${value.ranges.flat().join(" ")}`;
}

/** Decodes what `expValueToText` gave. */
export function textToExpValue(text: string): ExpValue {
  const contents = text.slice(1);
  switch (text[0]) {
    case "N":
      return null;
    case "I":
      return BigInt(contents);
    case "F":
      return Number(contents);
    case "T":
      return contents;
    case "S":
      return setOf(
        Array.from(contents.matchAll(/(\S+) (\S+)/g), ([, low, high]) => [
          BigInt(low!),
          BigInt(high!),
        ]),
      );
    default:
      throw new SyntaxError(`${JSON.stringify(text.slice(0, 40))} is not an encoded constant`);
  }
}
