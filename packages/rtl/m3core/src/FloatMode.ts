// How floating-point operations round, and what they do about exceptional results. JavaScript
// has one fixed mode, which these functions report; asking for any other throws `Failure`.

/** A rule for choosing between the two neighbours of a result that cannot be held exactly. */
export type RoundingMode =
  | "NearestElseEven"
  | "TowardMinusInfinity"
  | "TowardPlusInfinity"
  | "TowardZero"
  | "NearestElseAwayFromZero"
  | "IBM370"
  | "Other";

/** An exceptional result. */
export type Flag =
  | "Invalid"
  | "Inexact"
  | "Overflow"
  | "Underflow"
  | "DivByZero"
  | "IntOverflow"
  | "IntDivByZero";

/** What an operation does about an exceptional result. */
export type Behavior = "Trap" | "SetFlag" | "Ignore";

/** The platform has no such mode. */
export class Failure extends Error {
  /** Always `"FloatMode.Failure"`. */
  override readonly name = "FloatMode.Failure";
}

/** Numbers are IEEE 754 binary floating point. */
export const ieee = true;

/** How arithmetic rounds. */
export const roundDefault: RoundingMode = "NearestElseEven";

/** The mode in which arithmetic rounds. */
export function getRounding(): RoundingMode {
  return roundDefault;
}

/**
 * Requires arithmetic to round in `mode`.
 * @throws Failure for any mode but `roundDefault`.
 */
export function setRounding(mode: RoundingMode): void {
  if (mode !== roundDefault) throw new Failure(`Arithmetic cannot round ${mode}`);
}

/** What happens on `flag`: integer division by zero throws, and the rest pass unnoticed. */
export function getBehavior(flag: Flag): Behavior {
  return flag === "IntDivByZero" ? "Trap" : "Ignore";
}

/**
 * Requires `behavior` on `flag`.
 * @throws Failure unless it is `getBehavior(flag)`.
 */
export function setBehavior(flag: Flag, behavior: Behavior): void {
  if (behavior !== getBehavior(flag)) throw new Failure(`${flag} cannot be set to ${behavior}`);
}
