import { refany } from "./builtins.ts";
import type { Signature, T } from "./model.ts";

/** Whether `t` is `REFANY`, or is opaque and might be revealed as any traced reference. */
export function mayBeRefAny(t: T): boolean {
  while (t.kind === "Opaque" && t.name?.intf !== undefined) t = t.revealedSuperType;
  return t === refany;
}

/** Whether `t` has a name. */
export function namedType(t: T): boolean {
  return t.name !== undefined;
}

/**
 * Whether every branded type that `t` depends on spells its brand out. Only then can two programs
 * agree on `t`, since a compiler picks any other brand as it likes.
 */
export function brandsOK(t: T): boolean {
  const reached = new Set([t]);
  for (const each of reached) {
    if ("branded" in each && each.branded && each.brand === undefined) return false;
    for (const part of partsOf(each)) if (part !== undefined) reached.add(part);
  }
  return true;
}

function partsOf(t: T): (T | undefined)[] {
  switch (t.kind) {
    case "Object":
      return [
        t.super,
        ...t.fields.map(({ type }) => type),
        ...t.methods.flatMap(({ sig }) => partsOfSignature(sig)),
      ];
    case "Ref":
      return [t.target];
    case "Opaque":
      return [t.revealedSuperType];
    case "Array":
    case "OpenArray":
      return [t.element];
    case "Packed":
      return [t.base];
    case "Record":
      return t.fields.map(({ type }) => type);
    case "Procedure":
      return partsOfSignature(t.sig);
    default:
      return [];
  }
}

function partsOfSignature({ formals, result, raises = [] }: Signature): (T | undefined)[] {
  return [result, ...formals.map(({ type }) => type), ...raises.map(({ arg }) => arg)];
}
