import type {
  Builtin,
  Char,
  Float,
  Object,
  Opaque,
  Qid,
  Subrange,
  Traits,
  UserDefined,
} from "./model.ts";

const reserved = (item: string): Qid => ({ intf: undefined, item });

function traits(item: string, traced: boolean): Traits {
  return { name: reserved(item), traced, branded: false, brand: undefined, revIntf: undefined };
}

/** The 64-bit integers if there is no `base`, or else those of `base` that are not negative. */
function integers(item: string, kind: "Integer" | "Longint", base?: Subrange): Subrange {
  const min = { kind, val: base === undefined ? -(2n ** 63n) : 0n };
  const type = {
    kind: "Subrange" as const,
    name: reserved(item),
    base: base!,
    min,
    max: { kind, val: 2n ** 63n - 1n },
  };
  type.base ??= type;
  return type;
}

function rootOf(item: string, traced: boolean): Object {
  return {
    kind: "Object",
    ...traits(item, traced),
    super: undefined,
    fields: [],
    methods: [],
    overrides: [],
  };
}

/** `INTEGER`. */
export const integer: Subrange = integers("INTEGER", "Integer");
/** `LONGINT`. */
export const longint: Subrange = integers("LONGINT", "Longint");
/** `CARDINAL`. */
export const cardinal: Subrange = integers("CARDINAL", "Integer", integer);
/** `LONGCARD`. */
export const longcard: Subrange = integers("LONGCARD", "Longint", longint);
/** `BOOLEAN`. */
export const boolean: UserDefined = {
  kind: "UserDefined",
  name: reserved("BOOLEAN"),
  elts: ["FALSE", "TRUE"],
};
/** `CHAR`. */
export const char: Char = { kind: "Char", name: reserved("CHAR") };
/** `WIDECHAR`. */
export const widechar: Char = { kind: "WideChar", name: reserved("WIDECHAR") };
/** `REAL`. */
export const real: Float = { kind: "Real", name: reserved("REAL") };
/** `LONGREAL`. */
export const longreal: Float = { kind: "LongReal", name: reserved("LONGREAL") };
/** `EXTENDED`. */
export const extended: Float = { kind: "Extended", name: reserved("EXTENDED") };
/** `REFANY`. */
export const refany: Builtin = { kind: "Reference", ...traits("REFANY", true) };
/** `ADDRESS`. */
export const address: Builtin = { kind: "Reference", ...traits("ADDRESS", false) };
/** `ROOT`. */
export const root: Object = rootOf("ROOT", true);
/** `UNTRACED ROOT`. */
export const untracedRoot: Object = rootOf("UNTRACED ROOT", false);
/** `TEXT`. */
export const text: Opaque = { kind: "Opaque", ...traits("TEXT", true), revealedSuperType: refany };
/** `MUTEX`. */
export const mutex: Opaque = { kind: "Opaque", ...traits("MUTEX", true), revealedSuperType: root };

/** `NULL`. */
const nullType: Builtin = { kind: "Reference", ...traits("NULL", false) };
export { nullType as null };
