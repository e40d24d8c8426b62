import type { Document } from "../Document.ts";
import type { Hover } from "../model.ts";
import { documentation } from "../names/definitions.ts";
import { declarationText } from "../names/describe.ts";
import { occurrenceAt } from "../names/occurrences.ts";

export function hover(document: Document, offset: number): Hover | undefined {
  const found = occurrenceAt(document, offset);
  if (found === undefined) return undefined;
  const { start, end, def } = found;
  const code = declarationText(def, document.checked);
  return { start, end, code, documentation: documentation(def) };
}
