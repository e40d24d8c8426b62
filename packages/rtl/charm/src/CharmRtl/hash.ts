/** A hash of `text` from 0 to `length - 1`: the 32-bit FNV-1a of its UTF-8 bytes, modulo `length`. */
export function hash(text: string, length: number): number {
  if (!Number.isSafeInteger(length) || length < 1) {
    throw new RangeError(`length must be a whole number, 1 or more, not ${length}`);
  }
  let state = 0x811c9dc5;
  for (const byte of Buffer.from(text)) state = Math.imul(state ^ byte, 0x01000193);
  return (state >>> 0) % length;
}
