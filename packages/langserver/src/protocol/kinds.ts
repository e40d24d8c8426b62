// Our kinds of names, in the protocol's three vocabularies.
import { CompletionItemKind as Item, SymbolKind } from "vscode-languageserver";
import type { Completion, NameKind, SemanticToken } from "../model.ts";

// prettier-ignore
export const completionKinds: Readonly<Record<Completion["kind"], Item>> = {
  interface: Item.Module, module: Item.Module, constant: Item.Constant, type: Item.Class,
  variable: Item.Variable, parameter: Item.Variable, exception: Item.Event, procedure: Item.Function,
  method: Item.Method, field: Item.Field, element: Item.EnumMember, keyword: Item.Keyword,
};

// prettier-ignore
export const symbolKinds: Readonly<Record<NameKind, SymbolKind>> = {
  interface: SymbolKind.Interface, module: SymbolKind.Module, constant: SymbolKind.Constant,
  type: SymbolKind.Class, variable: SymbolKind.Variable, parameter: SymbolKind.Variable,
  exception: SymbolKind.Event, procedure: SymbolKind.Function, method: SymbolKind.Method,
  field: SymbolKind.Field, element: SymbolKind.EnumMember,
};

// prettier-ignore
export const tokenTypes: Readonly<Record<SemanticToken["kind"], string>> = {
  interface: "namespace", module: "namespace", constant: "variable", type: "type",
  variable: "variable", parameter: "parameter", exception: "event", procedure: "function",
  method: "method", field: "property", element: "enumMember",
  keyword: "keyword", number: "number", text: "string", comment: "comment", pragma: "macro",
};

export const tokenModifiers: Readonly<Record<SemanticToken["modifiers"][number], string>> = {
  declaration: "declaration",
  readonly: "readonly",
  obsolete: "deprecated",
  predeclared: "defaultLibrary",
};

/** `kind` if the client knows it, or else `fallback`. A client that lists none knows the first 18. */
export function known<Kind extends number>(
  kind: Kind,
  listed: readonly Kind[] | undefined,
  fallback: Kind,
): Kind {
  return listed !== undefined || kind <= 18 ? kind : fallback;
}
