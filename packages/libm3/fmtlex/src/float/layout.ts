import { Float } from "@m3ts/m3core";
import type { Format, Kind } from "./format.ts";
import { type Digits, round } from "./round.ts";
import { shortest } from "./shortest.ts";

/** The text of the floating-point number `x`. */
export function spellNumber(x: number, format: Format, kind: Kind): string {
  const { style, prec, literal } = format;
  const unrounded = style === "Auto" && prec >= kind.fullPrec && kind.precision === "Double";
  if (unrounded && !literal) return shortest(x);
  return spell(Float.toDecimal(x, kind.precision), format, kind);
}

/** The text of `number`, whose type is `kind`. */
export function spell(number: Float.DecimalApprox, format: Format, kind: Kind): string {
  const { style, prec, literal, rounding } = format;
  const sign = number.sign === 1 ? "-" : style === "Sci" ? " " : "";
  // The sign, the first digit, the fraction, and the exponent with its letter and sign.
  const width = style === "Sci" ? 4 + fraction("", prec, literal).length + kind.expDigits : 0;
  const suffix = literal ? kind.suffix : "";

  if (number.class === "Infinity" || number.class.endsWith("NaN")) {
    const infinite = number.class === "Infinity";
    let name = !infinite ? "NaN" : style === "Sci" && width < 9 ? "Inf" : "Infinity";
    if (literal) name = `${Number(infinite)}.0${suffix}/0.0${suffix}`;
    return (sign + name).padEnd(width);
  }
  if (number.class === "Zero") {
    return `${sign}0${fraction("", style === "Auto" ? 0 : prec, literal)}${suffix}`.padEnd(width);
  }

  const rounded = round(number, prec + 1 + (style === "Fix" ? number.exp : 0), rounding);
  if (style === "Fix") return sign + positional(rounded, prec, literal) + suffix;

  const { digits, exp } = rounded;
  if (style === "Auto" && Math.abs(exp) < 6) {
    return sign + positional(rounded, Math.max(0, digits.length - 1 - exp), literal) + suffix;
  }
  const places = style === "Auto" ? digits.length - 1 : prec;
  const exponent =
    style === "Auto"
      ? exp
      : (exp < 0 ? "-" : "+") + String(Math.abs(exp)).padStart(kind.expDigits, "0");
  const letter = literal ? kind.letter : "e";
  return sign + digits[0] + fraction(digits.slice(1), places, literal) + letter + exponent;
}

/** The digits with no exponent, and `places` after the point, which are enough for them all. */
function positional({ digits, exp }: Digits, places: number, literal: boolean): string {
  if (exp < 0) return "0" + fraction("0".repeat(-1 - exp) + digits, places, literal);
  const whole = digits.slice(0, exp + 1).padEnd(exp + 1, "0");
  return whole + fraction(digits.slice(exp + 1), places, literal);
}

/** The point and what follows it. A literal must have one. */
function fraction(digits: string, places: number, literal: boolean): string {
  if (places === 0) return literal ? ".0" : "";
  return "." + digits.padEnd(places, "0");
}
