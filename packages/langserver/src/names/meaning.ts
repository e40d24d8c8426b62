// What the operand before the cursor means, worked out from its tokens and the scope it is in.
import {
  baseType,
  type CheckedUnit,
  M3ASTNext,
  type Scope,
  type TypeSpec,
  unpack,
} from "@m3ts/sem";
import type { DefId } from "@m3ts/syntax";
import type { Document } from "../Document.ts";
import { interfaceOf } from "./definitions.ts";

/** An interface, a type, or a value of a type. */
export type Meaning =
  | { readonly kind: "interface"; readonly unit: CheckedUnit; readonly isImported: boolean }
  | {
      readonly kind: "type" | "value";
      readonly type: TypeSpec;
      readonly def?: DefId;
      /** Whether it is selected from a type, as the method `T.m` is. */
      readonly isUnbound?: boolean;
    };

/** The most selectors that are followed, which is also as deep as the parser lets them nest. */
const longestChain = 400;

/** The meaning of the operand whose last token has the index `last`. */
export function meaningOf(document: Document, last: number, scope: Scope): Meaning | undefined {
  const { tokens, checked, source } = document;
  let head = last;
  while (tokens.isName(head) && tokens.text(head - 1) === ".") head -= 2;
  if (last - head > 2 * longestChain) return undefined;

  let meaning: Meaning | undefined;
  if (tokens.isName(head)) meaning = meaningOfName(document, tokens.text(head), scope);
  else {
    const span = tokens.operandEndingAt(head);
    const text = span && source.text.slice(span.start, span.end);
    meaning = text ? { kind: "value", type: checked.checkExp(text, scope).type } : undefined;
  }
  for (let i = head + 2; meaning !== undefined && i <= last; i += 2) {
    const name = tokens.text(i);
    const member = membersOf(meaning, checked).find((each) => each.name === name);
    meaning = member && meaningOfDef(member, meaning.kind === "type");
  }
  return meaning;
}

function meaningOfName(document: Document, name: string, scope: Scope): Meaning | undefined {
  const def = scope.lookup(name);
  if (def !== undefined) return meaningOfDef(def);
  const unit = document.findInterface(name);
  return unit && { kind: "interface", unit, isImported: false };
}

function meaningOfDef(def: DefId, isUnbound = false): Meaning | undefined {
  const unit = interfaceOf(def);
  if (unit !== undefined) return { kind: "interface", unit, isImported: true };
  const type = def.smTypeSpec;
  return type && { kind: def.kind === "TypeId" ? "type" : "value", type, def, isUnbound };
}

/** What can follow `meaning` and a dot, as far as the unit `from` knows. */
export function membersOf(meaning: Meaning, from: CheckedUnit): readonly DefId[] {
  if (meaning.kind === "interface") return meaning.unit.scope.declared;
  if (meaning.kind === "value") return componentsOf(meaning.type, from);
  const base = baseType(meaning.type);
  if (base.kind === "Enumeration") return base.ids;
  return componentsOf(base, from).filter(({ kind }) => kind === "MethodId");
}

/** The fields and methods of a record, a reference to one, or an object; the nearest first. */
export function componentsOf(type: TypeSpec, { revelations }: CheckedUnit): readonly DefId[] {
  const known = revelations.reveal(unpack(type));
  if (known.kind === "Object") return [...M3ASTNext.fieldsAndMethods(known, revelations)];
  const record = known.kind === "Ref" ? unpack(known.referent) : known;
  return record.kind === "Record" ? record.fields : [];
}
