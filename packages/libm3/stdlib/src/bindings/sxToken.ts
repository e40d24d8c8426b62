// RTSxToken.i3

import { Raised } from "@m3ts/m3core/runtime";
import { TextRd } from "@m3ts/rw";
import { Atom, Sx } from "@m3ts/sx";
import type { Int } from "./values.ts";

/** An `RTSxToken.T`. */
export interface SxToken {
  readonly kind: number;
  readonly text: string;
  readonly int: Int;
  readonly float: number;
  readonly length: number;
}

const kinds = ["Text", "Atom", "Char", "Int", "Real", "LongReal", "Extended", "Error"] as const;

function token(kind: (typeof kinds)[number], fields: Partial<SxToken>): SxToken {
  return { kind: kinds.indexOf(kind), text: "", int: 0, float: 0, length: 0, ...fields };
}

function readToken(rd: TextRd): SxToken {
  try {
    const value = Sx.read(rd) as Exclude<Sx.T, Sx.List>;
    if (typeof value === "string") return token("Text", { text: value });
    if (typeof value === "symbol") return token("Atom", { text: Atom.toText(value) });
    if (value.kind === "Int") return token("Int", { int: value.value });
    if (value.kind !== "Char") return token(value.kind, { float: value.value });
    const code = value.value.codePointAt(0)!;
    return code > 0xff
      ? token("Error", { text: "this character is not a CHAR" })
      : token("Char", { int: code });
  } catch (error) {
    if (!(error instanceof Sx.ReadError)) throw error;
    return token("Error", { text: error.reason });
  }
}

export function sxTokenRead(ahead: string, final: boolean, delimiter: number): SxToken {
  // A delimiter such as "]" ends a run of operator characters, which could otherwise include it.
  const stop = /^[\w"'|]/.test(ahead) ? -1 : ahead.indexOf(String.fromCharCode(delimiter), 1);
  const rd = new TextRd(stop < 0 ? ahead : ahead.slice(0, stop));
  const found = readToken(rd);
  const couldGrow = stop < 0 && /^(?:[edx][+-]?|\.)?$/i.test(ahead.slice(rd.index));
  return { ...found, length: couldGrow && !final ? -1 : Math.max(rd.index, 1) };
}

export function sxTokenSpell({ kind: code, text, int, float }: SxToken): string {
  const kind = kinds[code]!;
  try {
    if (kind === "Atom") return Sx.toText(Atom.fromText(text));
    if (kind === "Char") return Sx.toText(Sx.fromChar(String.fromCharCode(Number(int))));
    if (kind === "Int") return Sx.toText(Sx.fromInt(int));
    if (kind !== "Text" && kind !== "Error") return Sx.toText({ kind, value: float });
    return Sx.toText(text);
  } catch (error) {
    throw error instanceof Sx.PrintError ? new Raised(error.name, error.message) : error;
  }
}
