import { sameValue } from "../ExpValue.ts";
import { isOpenArray, unpack } from "../typeProperties.ts";
import type { OrdinalSpec } from "../TypeSpec.ts";
import {
  binaryOp,
  stdBinaryOp,
  stdUnaryOp,
  stdUnaryTypeOp,
  unaryOp,
  within,
} from "./arithmetic.ts";
import type { Computed, T } from "./BackEnd.ts";
import { Layout } from "./Layout.ts";
import { constructorValue, expValueToText, literalValue, textToExpValue } from "./values.ts";
import { wordOp } from "./wordOp.ts";

/** The machines that there is a back end for. */
export type Target = "AMD64_LINUX" | "I386_LINUX";

const wordSizes: Readonly<Record<Target, number>> = { AMD64_LINUX: 64, I386_LINUX: 32 };

/** The back end that computes and lays out as CM3 does on `target`. */
export function forTarget(target: Target = "AMD64_LINUX"): T {
  if (!Object.hasOwn(wordSizes, target)) {
    throw new RangeError(
      `unknown target "${target}"; there are ${Object.keys(wordSizes).join(" and ")}`,
    );
  }
  const wordSize = wordSizes[target];
  const layout = new Layout(wordSize);
  const val = (n: bigint, type: OrdinalSpec): Computed => within(n, type);
  return {
    literalValue: (literal) => literalValue(literal, wordSize),
    constructorValue,
    constructorOriginal: (value) => value.original,
    isOrdinal: (value) => typeof value === "bigint",
    val,
    ord: (value) => (typeof value === "bigint" ? value : undefined),
    convertOrdinal: (value, type) => (typeof value === "bigint" ? val(value, type) : undefined),
    binaryOp,
    inOp: (member, { ranges }) =>
      typeof member === "bigint"
        ? BigInt(ranges.some(([low, high]) => low <= member && member <= high))
        : undefined,
    unaryOp,
    stdUnaryOp,
    stdBinaryOp,
    stdUnaryTypeOp,
    wordOp,
    compare(left, right) {
      if (sameValue(left, right)) return 0;
      const ordered =
        (typeof left === "bigint" && typeof right === "bigint") ||
        (typeof left === "number" && typeof right === "number");
      return ordered && left < right ? -1 : 1;
    },
    loopholeOK({ smExpTypeSpec: from }, to) {
      if (from === undefined || isOpenArray(from)) return false;
      if (!isOpenArray(to)) return from.smBitsize === to.smBitsize;
      return to.element.smBitsize > 0 && from.smBitsize % to.element.smBitsize === 0;
    },
    bitsOK: ({ smExpValue: bits }, type) =>
      typeof bits === "bigint" && !isOpenArray(type) && bits >= unpack(type).minBitsize,
    varParamOK: (type) => type.kind !== "Packed",
    bitSizeAndAlign: (type) => layout.measure(type),
    referentLayout: (type) => layout.referent(type),
    expValueToText,
    textToExpValue,
  };
}
