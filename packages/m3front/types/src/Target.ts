/** The machine that types are laid out for. */
import type { Checker, M3CBackEnd } from "@m3ts/sem";
import * as CG from "./CG.ts";

/** `AMD64_LINUX` or `I386_LINUX`. */
export type Name = M3CBackEnd.Target;

/** What differs from one machine to another. */
export interface T {
  /** The bits in an `INTEGER` and in an `ADDRESS`. */
  readonly wordSize: number;
  /** How an `INTEGER` is held. */
  readonly integer: CG.IntegerType;
  /** How a word without a sign is held. */
  readonly word: CG.IntegerType;
}

/** The machine that `checker` computes for. */
export function of(checker: Checker): T {
  const wordSize = checker.types.INTEGER.smBitsize;
  return {
    wordSize,
    integer: CG.integerType(wordSize, true),
    word: CG.integerType(wordSize, false),
  };
}
