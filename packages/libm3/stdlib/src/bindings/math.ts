// The part of Math.i3 that JavaScript's Math lacks, or defines otherwise than C does.

import { Float } from "@m3ts/m3core";
import { jn, yn } from "../special/bessel.ts";

export { jn as mathJn, yn as mathYn };
export { erf as mathErf, erfc as mathErfc } from "../special/erf.ts";

export function mathPow(x: number, y: number): number {
  return x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;
}

export function mathRint(x: number): number {
  const rounded = Math.round(x);
  return Float.copySign(rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded, x);
}

export function mathLdexp(x: number, exp: number): number {
  return Float.scalb(x, exp);
}

export function mathFmod(x: number, y: number): number {
  return x % y;
}

export function mathRemainder(x: number, y: number): number {
  const divisor = Math.abs(y);
  // Reducing by twice the divisor keeps the parity of the quotient. Every step here is exact.
  const twice = Math.abs(x) % (2 * divisor);
  const odd = twice >= divisor;
  const below = odd ? twice - divisor : twice;
  const above = divisor - below;
  const nearest = above < below || (above === below && odd) ? -above : below;
  return Float.sign(x) === 1 ? -nearest : nearest;
}

export function mathJ0(x: number): number {
  return jn(0, x);
}

export function mathJ1(x: number): number {
  return jn(1, x);
}

export function mathY0(x: number): number {
  return yn(0, x);
}

export function mathY1(x: number): number {
  return yn(1, x);
}
