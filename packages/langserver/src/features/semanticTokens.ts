import type { Token } from "@m3ts/syntax";
import type { Document } from "../Document.ts";
import type { SemanticToken } from "../model.ts";
import { firstDeclaration, isPredeclared, kindOf } from "../names/definitions.ts";
import { type Occurrence, occurrences } from "../names/occurrences.ts";

export function semanticTokens(document: Document): SemanticToken[] {
  const { tokens, source } = document;
  const lexical = ({ kind, start, end }: Token): SemanticToken[] => {
    if (source.text.slice(start, end) === "NIL")
      return [{ kind: "constant", start, end, modifiers: ["readonly", "predeclared"] }];
    if (kind === "identifier" || kind === "operator" || kind === "bad") return [];
    return [{ kind: kind === "char" ? "text" : kind, start, end, modifiers: [] }];
  };
  // The declaration of a reserved name is an error, and is no second token.
  const names = occurrences(document).filter(({ def }) => def.name !== "NIL");
  return [...tokens.list, ...tokens.remarks]
    .flatMap(lexical)
    .concat(names.map(ofName))
    .sort((a, b) => a.start - b.start);
}

function ofName({ def, role, start, end }: Occurrence): SemanticToken {
  const { smDecl: decl } = firstDeclaration(def);
  const modifiers: SemanticToken["modifiers"][number][] = [];
  if (role === "declaration") modifiers.push("declaration");
  if (/^(Const|Enum|For|FReadonly)Id$/.test(def.kind)) modifiers.push("readonly");
  if (decl && "pragmas" in decl && decl.pragmas.some(({ name }) => name === "OBSOLETE"))
    modifiers.push("obsolete");
  if (isPredeclared(def)) modifiers.push("predeclared");
  return { kind: kindOf(def), start, end, modifiers };
}
