import type { ExpValue } from "../ExpValue.ts";
import type { IntegerSpec } from "../TypeSpec.ts";
import { modulo, truth } from "./arithmetic.ts";
import type { Computed, WordOp } from "./BackEnd.ts";

/** A procedure of `Word` or `Long`, on words as wide as `type`. */
export function wordOp(
  op: WordOp,
  args: readonly ExpValue[],
  { smBitsize }: IntegerSpec,
): Computed {
  if (!args.every((arg) => typeof arg === "bigint")) return undefined;
  const result = unsignedOp(op, args, smBitsize);
  return result === undefined ? undefined : BigInt.asIntN(smBitsize, result);
}

function unsignedOp(
  op: WordOp,
  [a = 0n, b = 0n, c = 0n, d = 0n]: readonly bigint[],
  bits: number,
): bigint | undefined {
  const size = BigInt(bits);
  const x = BigInt.asUintN(bits, a);
  const y = BigInt.asUintN(bits, b);
  const isCount = b >= 0n && b < size;
  const rotate = (n: bigint): bigint => (x << modulo(n, size)) | (x >> (size - modulo(n, size)));
  const field = (i: bigint, n: bigint): bigint | undefined =>
    i >= 0n && n >= 0n && i + n <= size ? ((1n << n) - 1n) << i : undefined;
  // prettier-ignore
  switch (op) {
    case "Plus": return x + y;
    case "Minus": return x - y;
    case "Times": return x * y;
    case "Divide": return y === 0n ? undefined : x / y;
    case "Mod": return y === 0n ? undefined : x % y;
    case "LT": return truth(x < y);
    case "LE": return truth(x <= y);
    case "GT": return truth(x > y);
    case "GE": return truth(x >= y);
    case "And": return x & y;
    case "Or": return x | y;
    case "Xor": return x ^ y;
    case "Not": return ~x;
    case "Shift": return b <= -size || b >= size ? 0n : x << b;
    case "LeftShift": return isCount ? x << b : undefined;
    case "RightShift": return isCount ? x >> b : undefined;
    case "Rotate": return rotate(b);
    case "LeftRotate": return isCount ? rotate(b) : undefined;
    case "RightRotate": return isCount ? rotate(-b) : undefined;
    case "Extract": {
      const mask = field(b, c);
      return mask === undefined ? undefined : (x & mask) >> b;
    }
    case "Insert": {
      const mask = field(c, d);
      return mask === undefined ? undefined : (x & ~mask) | ((y << c) & mask);
    }
    default: return undefined;
  }
}
