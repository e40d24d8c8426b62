// RTRandom.i3: xoshiro128**, the generator of Blackman and Vigna.

import { Integer } from "@m3ts/m3core";
import type { Int } from "./values.ts";

const rotate = (x: number, n: number): number => (x << n) | (x >>> (32 - n));

/** The next 32 bits, unsigned. */
function next(s: Int32Array): number {
  const result = Math.imul(rotate(Math.imul(s[1]!, 5), 7), 9) >>> 0;
  const shifted = s[1]! << 9;
  s[2]! ^= s[0]!;
  s[3]! ^= s[1]!;
  s[1]! ^= s[2]!;
  s[0]! ^= s[3]!;
  s[2]! ^= shifted;
  s[3] = rotate(s[3]!, 11);
  return result;
}

export function randomSeed(fixed: boolean): Int32Array {
  // The fixed state is the first 128 bits of the fraction of π.
  if (fixed) return Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344);
  return crypto.getRandomValues(new Int32Array(4));
}

export function randomFraction(state: Int32Array): number {
  return ((next(state) >>> 5) * 2 ** 26 + (next(state) >>> 6)) / 2 ** 53;
}

/** Draws just enough bits, and draws again if they are too large: no value is favoured. */
export function randomInteger(state: Int32Array, min: Int, max: Int): Int {
  if (typeof min === "number" && typeof max === "number" && max - min < 2 ** 32) {
    const span = max - min;
    if (span === 0) return min;
    for (;;) {
      const offset = next(state) >>> Math.clz32(span);
      if (offset <= span) return min + offset;
    }
  }
  const span = BigInt(max) - BigInt(min);
  const spare = BigInt(64 - span.toString(2).length);
  for (;;) {
    const offset = ((BigInt(next(state)) << 32n) | BigInt(next(state))) >> spare;
    if (offset <= span) return Integer.from(BigInt(min) + offset);
  }
}
