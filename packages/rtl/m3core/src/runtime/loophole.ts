import { fromBits, toBits } from "../Float/binary.ts";
import * as Integer from "../Integer.ts";

/** Where the scalars of a value lie in memory. Offsets and sizes are in bits. */
export type TypeMap =
  | readonly [
      kind: "Int" | "Word" | "Boolean" | "Single" | "Double" | "Set" | "Ref",
      offset: number,
      size: number,
    ]
  | readonly [kind: "Record", fields: Readonly<Record<string, TypeMap>>]
  | readonly [kind: "Array", count: number, stride: number, first: TypeMap];

/** A record or an array. */
type Composite = Record<string | number, unknown>;

/** The parts of a composite: the key, map and further offset of each. */
function parts(map: TypeMap): [string | number, TypeMap, bigint][] {
  if (map[0] === "Record") return Object.entries(map[1]).map(([key, part]) => [key, part, 0n]);
  if (map[0] !== "Array") return [];
  return Array.from({ length: map[1] }, (_, i) => [i, map[3], BigInt(i * map[2])]);
}

/** The memory that holds `value`, as one little-endian number. */
export function toMemory(value: unknown, map: TypeMap): bigint {
  if (map[0] === "Record" || map[0] === "Array") {
    return parts(map).reduce(
      (bits, [key, part, shift]) => bits | (toMemory((value as Composite)[key], part) << shift),
      0n,
    );
  }
  const [kind, offset, size] = map;
  const bits = Array.isArray(value)
    ? (value as number[]).reduceRight((high, word) => (high << 32n) | BigInt(word >>> 0), 0n)
    : BigInt(
        kind === "Single" || kind === "Double"
          ? toBits(value as number, kind)
          : (value as Integer.T | boolean),
      );
  return BigInt.asUintN(size, bits) << BigInt(offset);
}

/** The value that `memory` holds. `blank` is any value of its type; a composite is filled in. */
export function fromMemory(memory: bigint, map: TypeMap, blank: unknown): unknown {
  if (map[0] === "Record" || map[0] === "Array") {
    const composite = blank as Composite;
    for (const [key, part, shift] of parts(map)) {
      composite[key] = fromMemory(memory >> shift, part, composite[key]);
    }
    return composite;
  }
  const [kind, offset, size] = map;
  const bits = BigInt.asUintN(size, memory >> BigInt(offset));
  if (kind === "Boolean") return bits !== 0n;
  if (kind === "Single" || kind === "Double") return fromBits(bits, kind);
  if (kind !== "Set") return Integer.from(kind === "Int" ? BigInt.asIntN(size, bits) : bits);
  const word = (i: number): number => Number(BigInt.asIntN(32, bits >> BigInt(32 * i)));
  return Array.isArray(blank) ? blank.map((_, i) => word(i)) : word(0);
}

/** The scalar variable `holder[key]`, laid out as `own`, seen as a `value` laid out as `seen`. */
export function reinterpret(
  holder: Composite,
  key: string | number,
  own: TypeMap,
  seen: TypeMap,
  blank: unknown,
): { value: unknown } {
  return {
    get value(): unknown {
      return fromMemory(toMemory(holder[key], own), seen, blank);
    },
    set value(value) {
      holder[key] = fromMemory(toMemory(value, seen), own, holder[key]);
    },
  };
}
