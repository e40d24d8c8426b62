// Fingerprint.i3. A text's fingerprint is the register of CRC-64/XZ after its bytes, so any
// fingerprint can be extended.

import { Text } from "@m3ts/m3core";
import { type MaybeText, present } from "./values.ts";

/** A `Fingerprint.T`. */
export interface Fingerprint {
  readonly byte: Uint8Array;
}

/** For each byte, the low and high halves of its remainder. */
let remainders: Int32Array | undefined;

function tabulate(): Int32Array {
  const table = new Int32Array(512);
  for (let byte = 0; byte < 256; byte++) {
    let value = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) value = (value >> 1n) ^ ((value & 1n) * 0xc96c5795d7870f42n);
    table.set([Number(value & 0xffffffffn), Number(value >> 32n)], 2 * byte);
  }
  return table;
}

const viewOf = ({ byte }: Fingerprint): DataView => new DataView(byte.buffer, byte.byteOffset, 8);
const ofEmpty = (): Fingerprint => ({ byte: new Uint8Array(8).fill(0xff) });

export function fingerprintFromChars(chars: Uint8Array, before: Fingerprint): Fingerprint {
  const table = (remainders ??= tabulate());
  const after = { byte: before.byte.slice() };
  const view = viewOf(after);
  let [low, high] = [view.getInt32(0, true), view.getInt32(4, true)];
  for (let i = 0; i < chars.length; i++) {
    const row = 2 * ((low ^ chars[i]!) & 0xff);
    low = ((low >>> 8) | (high << 24)) ^ table[row]!;
    high = (high >>> 8) ^ table[row + 1]!;
  }
  view.setInt32(0, low, true);
  view.setInt32(4, high, true);
  return after;
}

/** A text with wide characters is taken as two bytes for each character. */
export function fingerprintFromText(text: MaybeText): Fingerprint {
  const t = present(text);
  const codes = Text.hasWideChars(t) ? new Uint16Array(t.length) : new Uint8Array(t.length);
  for (let i = 0; i < t.length; i++) codes[i] = t.charCodeAt(i);
  return fingerprintFromChars(new Uint8Array(codes.buffer), ofEmpty());
}

/**
 * A remainder is linear in its input, so ((a, b), (c, d)) would collide with ((a, c), (b, d)).
 * Multiplying and folding the result breaks that.
 */
export function fingerprintCombine(left: Fingerprint, right: Fingerprint): Fingerprint {
  const pair = fingerprintFromChars(right.byte, fingerprintFromChars(left.byte, ofEmpty()));
  const view = viewOf(pair);
  for (let round = 0; round < 2; round++) {
    const product = BigInt.asUintN(64, view.getBigUint64(0, true) * 0x9e3779b97f4a7c15n);
    view.setBigUint64(0, product ^ (product >> 32n), true);
  }
  return pair;
}

export function fingerprintEqual(a: Fingerprint, b: Fingerprint): boolean {
  return a.byte.every((byte, i) => byte === b.byte[i]);
}

export function fingerprintHash(fp: Fingerprint): number {
  return (viewOf(fp).getInt32(0, true) ^ viewOf(fp).getInt32(4, true)) >>> 0;
}
