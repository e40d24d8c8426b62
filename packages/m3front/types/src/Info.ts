import { baseType, isEmpty, isOrdinal, isTraced, type TypeSpec, unpack } from "@m3ts/sem";
import * as CG from "./CG.ts";
import { fingerprint } from "./fingerprint.ts";
import type * as Target from "./Target.ts";

/** The outermost constructor of a type. `Named` is a name not yet stripped, and `Error` no type. */
export type Class =
  | "Error"
  | "Named"
  | "Integer"
  | "Longint"
  | "Real"
  | "Longreal"
  | "Extended"
  | "Array"
  | "Enum"
  | "Object"
  | "Opaque"
  | "OpenArray"
  | "Packed"
  | "Procedure"
  | "Record"
  | "Ref"
  | "Set"
  | "Subrange";

/** What a compiler needs to know to store a type. Sizes are in bits. */
export interface Info {
  /** The size of a variable; -1 for an open array. */
  readonly size: number;
  /** The least `n` for which `BITS n FOR` the type is legal; -1 for an open array. */
  readonly minSize: number;
  /** What the address of a variable is a multiple of. */
  readonly alignment: number;
  /** A 32-bit number that is the same for equal types. */
  readonly hash: number;
  /** How a value is held as an operand. */
  readonly stkType: CG.Type;
  /** How a value is held in a variable. */
  readonly memType: CG.Type;
  /** The outermost constructor, which is never `Named`. */
  readonly class: Class;
  /** Whether a variable holds a traced reference. */
  readonly isTraced: boolean;
  /** Whether the type has no values. */
  readonly isEmpty: boolean;
  /** Whether a variable has no padding between or after its components. */
  readonly isSolid: boolean;
  /** Whether a packed scalar in it may start at any byte, rather than having to lie in one word. */
  readonly lazyAligned: boolean;
}

/** Gathers the facts about `spec`, which the checker has laid out for `target`. */
export function infoOf(spec: TypeSpec, target: Target.T, lazyAligned: boolean): Info {
  const memType = memoryType(unpack(spec), target);
  return {
    size: spec.smBitsize,
    minSize: spec.minBitsize,
    alignment: spec.smAlign,
    get hash() {
      return Number(BigInt.asUintN(32, fingerprint(spec)));
    },
    stkType: stackType(spec, memType, target),
    memType,
    class: classOf(spec),
    isTraced: isTraced(spec),
    isEmpty: isEmpty(spec),
    isSolid: isSolid(spec),
    lazyAligned,
  };
}

const classes: Readonly<Record<TypeSpec["kind"], Class>> = {
  Integer: "Integer",
  Longint: "Longint",
  Enumeration: "Enum",
  Subrange: "Subrange",
  Real: "Real",
  LongReal: "Longreal",
  Extended: "Extended",
  Array: "Array",
  Record: "Record",
  Set: "Set",
  Packed: "Packed",
  Null: "Ref",
  RefAny: "Ref",
  Address: "Ref",
  Ref: "Ref",
  Root: "Object",
  Object: "Object",
  Opaque: "Opaque",
  Procedure: "Procedure",
  Void: "Error",
  Any: "Error",
  Type: "Error",
  Bad: "Error",
};

/** The outermost constructor of `spec`. */
export function classOf(spec: TypeSpec): Class {
  return spec.kind === "Array" && spec.index === undefined ? "OpenArray" : classes[spec.kind];
}

function memoryType(spec: TypeSpec, target: Target.T): CG.Type {
  if (isOrdinal(spec))
    return CG.integerType(
      spec.smBitsize,
      spec.min < 0n || (spec.kind === "Subrange" && isEmpty(spec)),
    );
  switch (classOf(spec)) {
    case "Real":
      return "Reel";
    case "Longreal":
      return "LReel";
    case "Extended":
      return "XReel";
    case "Set":
      return spec.smBitsize > target.wordSize ? "Struct" : CG.integerType(spec.smBitsize, false);
    case "Array":
    case "Record":
      return "Struct";
    case "Error":
      return "Void";
    default:
      return "Addr";
  }
}

/** An integer is widened to a word, or to a `LONGINT`. A block is handled through its address. */
function stackType(spec: TypeSpec, inMemory: CG.Type, target: Target.T): CG.Type {
  const signed = inMemory.startsWith("Int");
  if (!signed && !inMemory.startsWith("Word")) return inMemory === "Struct" ? "Addr" : inMemory;
  return CG.integerType(baseType(spec).kind === "Longint" ? 64 : target.wordSize, signed);
}

function isSolid(spec: TypeSpec): boolean {
  const parts = new Set([spec]);
  for (const part of parts) {
    if (part.kind === "Record") {
      const types = part.fields.map((field) => field.smTypeSpec!);
      if (types.reduce((sum, type) => sum + type.smBitsize, 0) !== part.smBitsize) return false;
      for (const type of types) parts.add(type);
    } else if (part.kind === "Array") {
      if (part.minBitsize !== part.smBitsize) return false;
      parts.add(part.element);
    } else if (part.kind === "Packed" && !isOrdinal(part.base)) {
      if (part.bits > part.base.smBitsize) return false;
      parts.add(part.base);
    }
  }
  return true;
}
