/** The integers from `min` to `max`. An ordinal expression carries one that holds its value. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

export const int64: Range = { min: -(1n << 63n), max: (1n << 63n) - 1n };
export const cardinal: Range = { min: 0n, max: int64.max };
export const int32: Range = { min: -(1n << 31n), max: (1n << 31n) - 1n };
export const uint32: Range = { min: 0n, max: (1n << 32n) - 1n };

/** The integers that are held as a `number`. */
export const safe: Range = { min: 1n - (1n << 53n), max: (1n << 53n) - 1n };

/** The lengths that an array or a text can have. */
export const lengths: Range = { min: 0n, max: int32.max };

export function exactly(value: bigint): Range {
  return { min: value, max: value };
}

export function within(inner: Range, outer: Range): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

export function contains(range: Range, value: bigint): boolean {
  return range.min <= value && value <= range.max;
}

/** The least range that holds all of `values`. */
export function span(...values: bigint[]): Range {
  return {
    min: values.reduce((a, b) => (a < b ? a : b)),
    max: values.reduce((a, b) => (a > b ? a : b)),
  };
}

export function join(a: Range, b: Range): Range {
  return span(a.min, a.max, b.min, b.max);
}

/** What both hold. If that is nothing, the code is dead and any answer will do: it is `b`. */
export function meet(a: Range, b: Range): Range {
  const both = { min: a.min > b.min ? a.min : b.min, max: a.max < b.max ? a.max : b.max };
  return both.min <= both.max ? both : b;
}

/** An operation on two 64-bit integers. `shiftRight` is unsigned, by 1 to 63 bits. */
export type IntegerOp =
  | "add"
  | "subtract"
  | "multiply"
  | "div"
  | "mod"
  | "and"
  | "or"
  | "xor"
  | "shiftRight";

/** The results of `op` before they wrap around. */
export function unwrapped(op: IntegerOp, a: Range, b: Range): Range {
  switch (op) {
    case "add":
      return { min: a.min + b.min, max: a.max + b.max };
    case "subtract":
      return { min: a.min - b.max, max: a.max - b.min };
    case "multiply":
      return span(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max);
    case "div":
      if (b.min <= 0n) return span(a.min, a.max, -a.min, -a.max);
      return span(...[a.min, a.max].flatMap((x) => [floorDiv(x, b.min), floorDiv(x, b.max)]));
    case "mod":
      return span(0n, b.min < 0n ? b.min + 1n : 0n, b.max > 0n ? b.max - 1n : 0n);
    case "shiftRight":
      return { min: 0n, max: (a.min < 0n ? (1n << 64n) - 1n : a.max) >> b.min };
    case "and":
      if (a.min < 0n && b.min < 0n) return sameWidth(join(a, b));
      return { min: 0n, max: a.min < 0n || (b.min >= 0n && b.max < a.max) ? b.max : a.max };
    case "or":
    case "xor":
      return sameWidth(join(a, b));
  }
}

/** The results of `op`. */
export function result(op: IntegerOp, a: Range, b: Range): Range {
  const range = unwrapped(op, a, b);
  return within(range, int64) ? range : int64;
}

function floorDiv(x: bigint, positive: bigint): bigint {
  return x >= 0n ? x / positive : ~(~x / positive);
}

/** All the integers that take no more bits than those of `range`. */
function sameWidth({ min, max }: Range): Range {
  const largest = max > ~min ? max : ~min;
  const limit = 1n << BigInt(largest <= 0n ? 0 : largest.toString(2).length);
  return { min: min < 0n ? -limit : 0n, max: limit - 1n };
}
