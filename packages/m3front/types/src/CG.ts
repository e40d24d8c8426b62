/** What a code generator knows of a type. */

/** An unsigned (`Word`) or signed (`Int`) integer of so many bits. */
export type IntegerType = `${"Word" | "Int"}${8 | 16 | 32 | 64}`;

/**
 * How a machine holds a value: as an integer, a float (`Reel`, `LReel`, `XReel`), an address, a
 * block of memory (`Struct`), or not at all (`Void`).
 */
export type Type = IntegerType | "Reel" | "LReel" | "XReel" | "Addr" | "Struct" | "Void";

/** The integer type of `size` bits. Throws a `RangeError` if there is none. */
export function integerType(size: number, signed: boolean): IntegerType {
  if (size !== 8 && size !== 16 && size !== 32 && size !== 64)
    throw new RangeError(`no integer type has ${size} bits`);
  return `${signed ? "Int" : "Word"}${size}`;
}
