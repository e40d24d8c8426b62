import type { DefId, ExcId, FieldId, FormalId } from "@m3ts/syntax";
import type { CheckedUnit } from "./CheckedUnit.ts";
import type { ExpValue } from "./ExpValue.ts";
import { baseType, unpack } from "./typeProperties.ts";
import type { ObjectSpec, ProcedureSpec, TypeSpec } from "./TypeSpec.ts";

/** The name of `id` as `from` would write it: qualified, unless it is visible there. */
export function qualifiedName(id: DefId, from: CheckedUnit | undefined): string {
  const unit = id.smUnit;
  const plain =
    unit === undefined ||
    unit === from ||
    unit.isStandard ||
    from?.exports.includes(unit) ||
    id.smDeclScope?.smLevel !== 1;
  return plain ? id.name : `${unit.name}.${id.name}`;
}

/**
 * `type` in Modula-3 notation, for people to read: by name where it has one, and with `...` for
 * what is too long or too deep. Names are qualified as the unit `from` would write them.
 */
export function typeToText(type: TypeSpec, from?: CheckedUnit): string {
  return new Printer(from).type(type, 0);
}

/** The constant `value`, which has the type `type`, in Modula-3 notation. Long ones are cut short. */
export function valueToText(value: ExpValue, type: TypeSpec, from?: CheckedUnit): string {
  return new Printer(from).value(value, type, 0);
}

/** How deep, and how many items of a list, are spelled out. */
const deepest = 4;
const widest = 12;

class Printer {
  readonly #from: CheckedUnit | undefined;

  constructor(from: CheckedUnit | undefined) {
    this.#from = from;
  }

  type(type: TypeSpec, depth: number): string {
    const id = type.id ?? ("reveals" in type ? type.reveals?.id : undefined);
    if (id !== undefined) return qualifiedName(id, this.#from);
    if (depth > deepest) return "...";
    const inner = (part: TypeSpec): string => this.type(part, depth + 1);
    switch (type.kind) {
      case "Root":
        return type.traced ? "ROOT" : "UNTRACED ROOT";
      case "Enumeration":
        return `{${list(type.ids, ({ name }) => name, ", ")}}`;
      case "Subrange":
        return `[${this.value(type.min, type, depth)} .. ${this.value(type.max, type, depth)}]`;
      case "Array":
        return `ARRAY ${type.index ? `${inner(type.index)} ` : ""}OF ${inner(type.element)}`;
      case "Set":
        return `SET OF ${inner(type.element)}`;
      case "Packed":
        return `BITS ${type.bits} FOR ${inner(type.base)}`;
      case "Record":
        return words("RECORD", this.#members(type.fields, depth), "END");
      case "Ref":
        return words(
          !type.traced && "UNTRACED",
          type.brand !== undefined && "BRANDED",
          "REF",
          inner(type.referent),
        );
      case "Object":
        return this.#object(type, depth);
      case "Procedure":
        return this.#signature(type, depth);
      default:
        return type.kind === "Void" ? "no value" : "?";
    }
  }

  #object(type: ObjectSpec, depth: number): string {
    return words(
      type.node.ancestor !== undefined && this.type(type.supertype, depth + 1),
      type.brand !== undefined && "BRANDED",
      "OBJECT",
      this.#members(type.fields, depth),
      type.methods.length > 0 && "METHODS ...",
      type.overrides.length > 0 && "OVERRIDES ...",
      "END",
    );
  }

  #signature({ formals, result, raises }: ProcedureSpec, depth: number): string {
    const returns = result === undefined ? "" : `: ${this.type(result, depth + 1)}`;
    const name = (id: ExcId): string => qualifiedName(id, this.#from);
    const clause =
      raises === "ANY" ? "RAISES ANY" : raises.length > 0 && `RAISES {${list(raises, name, ", ")}}`;
    return words(`PROCEDURE (${this.#members(formals, depth)})${returns}`, clause);
  }

  #members(ids: readonly (FieldId | FormalId)[], depth: number): string {
    const show = ({ kind, name, smTypeSpec: type, smInitExp }: FieldId | FormalId): string => {
      const value = smInitExp?.smExpValue;
      return words(
        kind === "FVarId" ? "VAR" : kind === "FReadonlyId" && "READONLY",
        `${name || "self"}: ${type ? this.type(type, depth + 1) : "..."}`,
        type !== undefined && value !== undefined && `:= ${this.value(value, type, depth + 1)}`,
      );
    };
    return list(ids, show, "; ");
  }

  value(value: ExpValue, type: TypeSpec, depth: number): string {
    const base = baseType(type);
    if (value === null) return "NIL";
    if (typeof value === "string") return quote(value, '"');
    if (typeof value === "number") return floatToText(value, base.kind);
    if (typeof value === "bigint") {
      if (base.kind !== "Enumeration") return base.kind === "Longint" ? `${value}L` : `${value}`;
      const name = base.ids[Number(value)]?.name;
      if (name !== undefined)
        return base.id?.name === "BOOLEAN" ? name : `${this.type(base, deepest)}.${name}`;
      if (!base.isCharacter || value < 0n || value > base.max)
        return `VAL(${value}, ${this.type(base, deepest)})`;
      return quote(String.fromCharCode(Number(value)), "'", base.max > 255n);
    }
    if (value.kind === "Procedure") return qualifiedName(value.id, this.#from);
    if (value.kind === "Method") return `${this.type(value.type, deepest)}.${value.method.name}`;
    if (depth > deepest) return "...";

    const plain = unpack(type);
    const part = (element: ExpValue, i: number): string => {
      const of =
        plain.kind === "Record"
          ? plain.fields[i]?.smTypeSpec
          : "element" in plain
            ? plain.element
            : undefined;
      return of === undefined ? "?" : this.value(element, of, depth + 1);
    };
    const elements =
      value.kind === "Set"
        ? list(
            value.ranges,
            ([low, high]) => (low === high ? part(low, 0) : `${part(low, 0)} .. ${part(high, 0)}`),
            ", ",
          )
        : list(value.elements, part, ", ");
    const repeated = value.kind === "Array" && value.length > value.elements.length;
    return `${this.type(type, depth + 1)}{${elements}${repeated ? ", .." : ""}}`;
  }
}

function words(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(" ");
}

function list<Item>(
  items: readonly Item[],
  show: (item: Item, index: number) => string,
  separator: string,
): string {
  return [...items.slice(0, widest).map(show), ...(items.length > widest ? ["..."] : [])].join(
    separator,
  );
}

const escapes: Readonly<Record<string, string>> = { "\n": "n", "\t": "t", "\r": "r", "\f": "f" };

function quote(text: string, mark: string, wide = /[^\0-\xff]/.test(text)): string {
  const escaped = text.replace(/[^ -~]|["'\\]/g, (char) => {
    if (char === mark || char === "\\") return `\\${char}`;
    if (char === '"' || char === "'") return char;
    return `\\${
      escapes[char] ??
      `x${char
        .charCodeAt(0)
        .toString(16)
        .toUpperCase()
        .padStart(wide ? 4 : 2, "0")}`
    }`;
  });
  return `${wide ? "W" : ""}${mark}${escaped}${mark}`;
}

function floatToText(value: number, kind: TypeSpec["kind"]): string {
  const marker = kind === "LongReal" ? "D" : kind === "Extended" ? "X" : "E";
  if (!Number.isFinite(value)) {
    return `${floatToText(Number.isNaN(value) ? 0 : Math.sign(value), kind)} / ${floatToText(0, kind)}`;
  }
  let shortest = value;
  for (let digits = 9; marker === "E" && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  const [digits = "", exponent] = (Object.is(value, -0) ? "-0" : String(shortest)).split("e");
  const scale = exponent === undefined && marker === "E" ? "" : `${marker}${Number(exponent ?? 0)}`;
  return `${digits}${digits.includes(".") ? "" : ".0"}${scale}`;
}
