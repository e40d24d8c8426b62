import { type ExpValue, sameValue, type TypeSpec } from "@m3ts/sem";
import type { DefId, Exp } from "@m3ts/syntax";

/** One level of a type. Two types are equal just when their labels are, and so are their parts. */
export interface Shape {
  readonly label: string;
  readonly parts: readonly TypeSpec[];
}

/** A field, a parameter, a method or an override. */
type Member = DefId & { readonly smInitExp?: Exp };

/** Takes `spec` apart. Nothing in the label depends on which checker made the type. */
export function shapeOf(spec: TypeSpec): Shape {
  const parts: TypeSpec[] = [];

  function member({ kind, name, smTypeSpec, smInitExp }: Member): unknown {
    if (kind !== "OverrideId") parts.push(smTypeSpec!);
    const initial = smInitExp === undefined && kind === "MethodId" ? null : smInitExp?.smExpValue;
    return initial === undefined ? [kind, name] : [kind, name, constant(initial)];
  }

  function constant(value: ExpValue): unknown {
    if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
    switch (value.kind) {
      case "Set":
        return value.ranges.join(" ");
      case "Procedure":
        return globalName(value.id.smIntDef ?? value.id);
      case "Method":
        parts.push(value.type);
        return value.method.name;
      case "Record":
        return value.elements.map(constant);
      case "Array": {
        // `{1, 2, ..}` and `{1, 2, 2}` are one value.
        const { elements, length } = value;
        const kept = elements.findLastIndex((element) => !sameValue(element, elements.at(-1))) + 2;
        return [length, ...elements.slice(0, kept).map(constant)];
      }
    }
  }

  function describe(): unknown[] {
    switch (spec.kind) {
      case "Enumeration":
        return [spec.smNumElements, ...spec.ids.map(({ name }) => name)];
      case "Subrange":
        parts.push(spec.smBaseTypeSpec);
        // CARDINAL has no expression of its own, and differs from the subrange with its bounds.
        return [String(spec.min), String(spec.max), spec.node === undefined];
      case "Array":
        parts.push(spec.element, ...(spec.index ? [spec.index] : []));
        return [parts.length];
      case "Set":
        parts.push(spec.element);
        return [];
      case "Packed":
        parts.push(spec.base);
        return [spec.bits];
      case "Record":
        return spec.fields.map(member);
      case "Root":
        return [spec.traced];
      case "Ref":
        parts.push(spec.referent);
        return [spec.traced, spec.brand];
      case "Object":
        parts.push(spec.supertype);
        return [spec.brand, ...[...spec.fields, ...spec.methods, ...spec.overrides].map(member)];
      case "Opaque":
        return [globalName(spec.id)];
      case "Procedure": {
        const { formals, result, raises } = spec;
        if (result !== undefined) parts.push(result);
        return [
          result !== undefined,
          raises === "ANY" ? raises : raises.map(globalName).sort(),
          ...formals.map(member),
        ];
      }
      default:
        return [];
    }
  }

  // An opaque type and its concrete type are one type, and only the first is known everywhere.
  if ("reveals" in spec && spec.reveals !== undefined) return shapeOf(spec.reveals);
  return { label: JSON.stringify([spec.kind, ...describe()]), parts };
}

function globalName({ smUnit, name }: DefId): string {
  return `${smUnit?.kind} ${smUnit?.name}.${name}`;
}
