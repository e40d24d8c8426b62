// RTText.i3

import { RuntimeError } from "@m3ts/m3core";
import type { Program } from "@m3ts/m3core/runtime";
import { type MaybeText, present } from "./values.ts";

export function textStore(a: Uint8Array, at: number, t: string, start: number, n: number): void {
  for (let i = 0; i < n; i++) {
    const code = t.charCodeAt(start + i);
    if (code > 0xff) throw new RuntimeError.E("ValueOutOfRange", "A wide character is not a CHAR.");
    a[at + i] = code;
  }
}

export function textFind(t: string, sub: MaybeText, start: number): number {
  return t.indexOf(present(sub), start);
}

export function textLower(t: MaybeText): string {
  return present(t).replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

const atoms = (): Map<string, unknown> => new Map();

export function textFindAtom(this: Program, t: MaybeText): unknown {
  return this.state(atoms).get(present(t)) ?? null;
}

export function textEnterAtom(this: Program, t: string, atom: unknown): void {
  this.state(atoms).set(t, atom);
}
