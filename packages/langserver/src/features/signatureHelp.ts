import { typeToText, unpack } from "@m3ts/sem";
import type { Document } from "../Document.ts";
import type { Signature } from "../model.ts";
import { argumentLists, keywordAt } from "../names/arguments.ts";
import { documentation } from "../names/definitions.ts";
import { listText, qualified, signatureText } from "../names/describe.ts";

export function signatureHelp(document: Document, offset: number): Signature | undefined {
  const { tokens, checked } = document;
  const lists = argumentLists(document, tokens.before(offset), document.scopeAt(offset));
  for (const { head, starts } of lists) {
    const { def } = head;
    const type = unpack(head.type);
    const name = def ? qualified(def, checked) : "";
    let slots, text;
    if (head.kind === "value" && type.kind === "Procedure") {
      slots = type.formals;
      const owner = (type.smDefId ?? type.id ?? slots[0])?.smUnit;
      text = signatureText(name, type, owner, checked);
    } else if (head.kind === "type" && type.kind === "Record") {
      slots = type.fields;
      text = listText(`${name || typeToText(type, checked)}{`, slots, "}", checked);
    } else continue;

    // In `T.m(object, ...)`, the first argument is for no parameter of the method.
    const skipped = head.isUnbound ? 1 : 0;
    const keyword = keywordAt(document, starts.at(-1)!);
    const index = keyword
      ? slots.findIndex((id) => id.name === keyword)
      : starts.length - 1 - skipped;
    const active = slots[index] && index;
    return { ...text, documentation: def ? documentation(def) : "", active };
  }
  return undefined;
}
