import type {
  ArraySpec,
  FloatSpec,
  IntegerSpec,
  OrdinalSpec,
  PackedSpec,
  ReferenceSpec,
  SubrangeSpec,
  TypeSpec,
} from "./TypeSpec.ts";

/** `type` without any `BITS ... FOR`. */
export function unpack<Type extends TypeSpec>(type: Type): Exclude<Type, PackedSpec> {
  return (type.kind === "Packed" ? type.base : type) as Exclude<Type, PackedSpec>;
}

/** `type` unpacked and, if that is a subrange, its base type. */
export function baseType(type: TypeSpec): Exclude<TypeSpec, PackedSpec | SubrangeSpec> {
  const plain = unpack(type);
  return plain.kind === "Subrange" ? plain.smBaseTypeSpec : plain;
}

/** Whether `type` is an integer, enumeration or subrange type. Unpack it first to see through `BITS`. */
export function isOrdinal(type: TypeSpec): type is OrdinalSpec {
  const { kind } = type;
  return kind === "Integer" || kind === "Subrange" || kind === "Enumeration" || kind === "Longint";
}

/** Whether `type` is `INTEGER` or `LONGINT`. */
export function isInteger(type: TypeSpec): type is IntegerSpec {
  return type.kind === "Integer" || type.kind === "Longint";
}

/** Whether `type` is a floating-point type. */
export function isFloat(type: TypeSpec): type is FloatSpec {
  return type.kind === "LongReal" || type.kind === "Real" || type.kind === "Extended";
}

/** Whether `type` is a reference type, including object types, opaque types and `NULL`. */
export function isReference(type: TypeSpec): type is ReferenceSpec {
  const { kind } = type;
  return (
    kind === "Opaque" ||
    kind === "Object" ||
    kind === "Ref" ||
    kind === "Null" ||
    kind === "RefAny" ||
    kind === "Address" ||
    kind === "Root"
  );
}

/** Whether `type` is an open array type. */
export function isOpenArray(type: TypeSpec): type is ArraySpec & { index: undefined } {
  return type.kind === "Array" && type.index === undefined;
}

/** The type that is left when all packing and array dimensions are taken off `type`. */
function innermost(type: TypeSpec): TypeSpec {
  let inner: TypeSpec = unpack(type);
  while (inner.kind === "Array") inner = unpack(inner.element);
  return inner;
}

/** Whether a variable of `type` holds a traced reference. */
export function isTraced(type: TypeSpec): boolean {
  const inner = innermost(type);
  return inner.kind === "Record" ? inner.holds.traced : isReference(inner) && inner.traced;
}

/** Whether `type` has no values. */
export function isEmpty(type: TypeSpec): boolean {
  const inner = innermost(type);
  return inner.kind === "Record" ? inner.holds.empty : isOrdinal(inner) && inner.min > inner.max;
}

/** The number of values of an ordinal type. */
export function cardinality(type: OrdinalSpec | PackedSpec): bigint {
  const { min, max } = bounds(type);
  return max - min + 1n;
}

/** An index or member type, without its packing. */
export function bounds(type: OrdinalSpec | PackedSpec): OrdinalSpec {
  return unpack(type);
}
