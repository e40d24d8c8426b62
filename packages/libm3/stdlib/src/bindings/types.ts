// RTType.i3 and RTTypeFP.i3

import { RT0, RuntimeError } from "@m3ts/m3core";
import type { Program } from "@m3ts/m3core/runtime";
import type { Fingerprint } from "./fingerprint.ts";

const noSuchType = 0xfffff;

function cellOf({ types }: Program, typecode: number): RT0.Typecell {
  const cell = types.all()[typecode];
  if (cell === undefined)
    throw new RuntimeError.E("MissingType", `No type has the code ${typecode}.`);
  return cell;
}

export function typeMaxTypecode(this: Program): number {
  return this.types.all().length - 1;
}

export function typeIsSubtype(this: Program, a: number, b: number): boolean {
  const [sub, sup] = [cellOf(this, a), cellOf(this, b)];
  return sub === RT0.nullType || sub.ancestors.includes(sup);
}

export function typeSupertype(this: Program, typecode: number): number {
  const parent = cellOf(this, typecode).ancestors.at(-2);
  return parent?.spec.kind === "Obj" ? parent.typecode : noSuchType;
}

export function typeIsTraced(this: Program, typecode: number): boolean {
  return cellOf(this, typecode).spec.traced ?? true;
}

export function typeToFingerprint(this: Program, typecode: number): Fingerprint {
  const byte = new Uint8Array(8);
  new DataView(byte.buffer).setBigInt64(0, BigInt(cellOf(this, typecode).spec.uid));
  return { byte };
}

export function typeFromFingerprint(this: Program, { byte }: Fingerprint): number {
  const uid = new DataView(byte.buffer, byte.byteOffset, 8).getBigInt64(0);
  return this.types.all().find(({ spec }) => BigInt(spec.uid) === uid)?.typecode ?? noSuchType;
}
