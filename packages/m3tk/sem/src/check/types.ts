import type * as AS from "@m3ts/syntax";
import { sameType } from "../sameType.ts";
import {
  baseType,
  cardinality,
  isEmpty,
  isInteger,
  isOpenArray,
  isOrdinal,
  isTraced,
  unpack,
} from "../typeProperties.ts";
import {
  ArraySpec,
  EnumerationSpec,
  idsOf,
  type OrdinalSpec,
  PackedSpec,
  RecordSpec,
  RefSpec,
  SetSpec,
  SubrangeSpec,
  type TypeSpec,
} from "../TypeSpec.ts";
import { expectConstant } from "./assignability.ts";
import type { Context } from "./Context.ts";
import { typeOfId } from "./declarations.ts";
import { checkValue } from "./expressions.ts";
import { adoptFields, checkFields, reportRepeats } from "./members.ts";
import { resolveName, wrongKind } from "./names.ts";
import { resolveObject } from "./objects.ts";
import { resolveSignature } from "./signatures.ts";

/** The type that `node` denotes. */
export function resolveType(c: Context, node: AS.M3Type): TypeSpec {
  if (node.smTypeSpec !== undefined) return node.smTypeSpec;
  c.depth++;
  const type = resolve(c, node);
  c.depth--;
  return (node.smTypeSpec = type);
}

function resolve(c: Context, node: AS.M3Type): TypeSpec {
  switch (node.kind) {
    case "NamedType": {
      const def = resolveName(c, node.name);
      if (def?.kind === "TypeId") return typeOfId(c, def, node);
      if (def !== undefined) wrongKind(c, node, "a type", def);
      return c.types.Bad;
    }
    case "ArrayType":
      return resolveArray(c, node);
    case "RefType":
      return resolveRef(c, node);
    case "ObjectType":
      return resolveObject(c, node);
    case "RecordType":
      return resolveRecord(c, node);
    case "SubrangeType":
      return resolveSubrange(c, node);
    case "ProcedureType":
      return resolveSignature(c, node, undefined);
    case "RootType":
      return node.untraced ? c.types.UNTRACED_ROOT : c.types.ROOT;
    case "EnumerationType":
      return resolveEnumeration(c, node);
    case "SetType": {
      const element = resolveOrdinal(c, node.element, "the members of a set");
      return element === undefined ? c.types.Bad : laidOut(c, new SetSpec(element), node);
    }
    case "PackedType":
      return resolvePacked(c, node);
    case "BadType":
      return c.types.Bad;
  }
}

/** Finishes a new type that `node` denotes: has the back end lay it out. */
export function laidOut<Spec extends TypeSpec>(c: Context, type: Spec, node: AS.M3Type): Spec {
  (type as TypeSpec).node = node;
  const problem = c.backEnd.bitSizeAndAlign(type);
  if (problem !== undefined) c.error("layout", node, problem);
  return type;
}

function resolveOrdinal(
  c: Context,
  node: AS.M3Type,
  role: string,
): OrdinalSpec | PackedSpec | undefined {
  const type = resolveType(c, node);
  if (isOrdinal(type) || (type.kind === "Packed" && isOrdinal(type.base))) return type;
  c.mismatch(node, `an ordinal type for ${role}`, type);
  return undefined;
}

function resolveArray(c: Context, node: AS.ArrayType): TypeSpec {
  const indexes = node.indexes.map((index) => resolveOrdinal(c, index, "the index of an array"));
  let type = resolveType(c, node.element);
  if (indexes.length === 0) return (node.smNormType = laidOut(c, new ArraySpec(type), node));
  if (isOpenArray(type))
    return c.error(
      "open-array",
      node.element,
      "the elements of a fixed array cannot be open arrays",
    );
  for (const index of indexes.toReversed()) {
    if (index === undefined) return c.types.Bad;
    type = node.smNormType = laidOut(c, new ArraySpec(type, index, cardinality(index)), node);
  }
  return type;
}

function resolveSubrange(c: Context, node: AS.SubrangeType): TypeSpec {
  const base = baseType(checkValue(c, node.low));
  const other = baseType(checkValue(c, node.high));
  if (!isOrdinal(base)) return c.mismatch(node.low, "an ordinal for the bound of a subrange", base);
  if (!sameType(base, other))
    return c.mismatch(node.high, `${c.show(base)}, like the lower bound`, other);
  const low = expectConstant(c, node.low, "the bound of a subrange");
  const high = expectConstant(c, node.high, "the bound of a subrange");
  if (!c.backEnd.isOrdinal(low) || !c.backEnd.isOrdinal(high)) return c.types.Bad;
  return laidOut(c, new SubrangeSpec(base, low, high), node);
}

function resolveEnumeration(c: Context, node: AS.EnumerationType): TypeSpec {
  const type = laidOut(c, new EnumerationSpec(node.ids), node);
  node.ids.forEach((id, i) => {
    id.smDecl = node;
    id.smUnit = c.unit;
    id.smTypeSpec = type;
    id.smExpValue = BigInt(i);
  });
  reportRepeats(c, node.ids, type);
  return type;
}

function resolvePacked(c: Context, node: AS.PackedType): TypeSpec {
  const count = baseType(checkValue(c, node.bits));
  const base = unpack(resolveType(c, node.base));
  if (!isInteger(count)) return c.mismatch(node.bits, "an integer for the number of bits", count);
  const bits = expectConstant(c, node.bits, "the number of bits");
  if (!c.backEnd.isOrdinal(bits) || base.kind === "Bad") return c.types.Bad;
  if (isOpenArray(base)) return c.error("open-array", node.base, "an open array cannot be packed");
  if (!c.backEnd.bitsOK(node.bits, base)) {
    return c.error(
      "layout",
      node.bits,
      `${c.show(base)} cannot be packed into ${bits} bits; it needs ${base.minBitsize}`,
    );
  }
  return laidOut(c, new PackedSpec(Number(bits), base), node);
}

function resolveRecord(c: Context, node: AS.RecordType): TypeSpec {
  const type = new RecordSpec(idsOf(node.fields), c.resolver);
  adoptFields(c, node.fields, type);
  reportRepeats(c, type.fields, type);
  for (const id of type.fields) {
    const fieldType = (id.smTypeSpec = typeOfId(c, id));
    type.holds.traced ||= isTraced(fieldType);
    type.holds.empty ||= isEmpty(fieldType);
  }
  c.later(() => checkFields(c, node.fields, type.resolver));
  return laidOut(c, type, node);
}

function resolveRef(c: Context, node: AS.RefType): TypeSpec {
  const type = laidOut(
    c,
    new RefSpec(!node.untraced, resolveBrand(c, node.brand), c.resolver),
    node,
  );
  if (type.traced) c.typeSpecs.push(type);
  c.later(() => {
    if (isTraced(type.referent) && !type.traced)
      c.requireUnsafe(node, "an untraced reference to a traced type");
  });
  return type;
}

/** The text of `brand`, if there is one. */
export function resolveBrand(c: Context, brand: AS.Brand | undefined): string | undefined {
  if (brand === undefined) return undefined;
  if (brand.exp !== undefined) {
    const type = checkValue(c, brand.exp);
    const text = sameType(type, c.types.TEXT)
      ? expectConstant(c, brand.exp, "a brand")
      : c.mismatch(brand.exp, "TEXT for a brand", type);
    if (typeof text === "string") {
      const earlier = c.brands.get(text);
      if (earlier === undefined) c.brands.set(text, brand);
      else {
        const [first, second] = earlier.start < brand.start ? [earlier, brand] : [brand, earlier];
        c.error(
          "duplicate-brand",
          second,
          `two types have the brand ${JSON.stringify(text)}`,
          c.note(first, "the other is here"),
        );
      }
      return (brand.smBrand = text);
    }
    if (text === null) c.error("type-mismatch", brand.exp, "a brand cannot be NIL");
  }
  return (brand.smBrand = `${c.unit.name}.${c.unit.kind === "module" ? "m3" : "i3"} #${++c.supplied.count}`);
}
