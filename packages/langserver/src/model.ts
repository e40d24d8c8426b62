// What the services answer. It is all plain data, so it can be posted from a worker as it is.
import type { Span } from "@m3ts/syntax";

/** A stretch of a file, in UTF-16 offsets. */
export interface Place extends Span {
  /** The file's absolute path. Those of the standard library start with `/<stdlib>/`. */
  readonly path: string;
}

/** A replacement for a stretch of a file. The edits of one answer all refer to the text before any of them. */
export interface Edit extends Place {
  /** The new text. */
  readonly text: string;
}

/** Something wrong, or probably wrong, in the file that was asked about. */
export interface Diagnostic extends Span {
  /** A program with only warnings runs. */
  readonly severity: "error" | "warning";
  /** The name that `m3 check` has for the kind of mistake. */
  readonly code: string;
  /** One line of plain text. */
  readonly message: string;
  /** The other places that are involved. */
  readonly related: readonly (Place & { readonly message: string })[];
}

/** What a name stands for. */
export type NameKind =
  | "interface"
  | "module"
  | "constant"
  | "type"
  | "variable"
  | "parameter"
  | "exception"
  | "procedure"
  | "method"
  | "field"
  | "element";

/** What there is to say of the name in a span. */
export interface Hover extends Span {
  /** Its declaration in Modula-3, with any type that is left to inference filled in. */
  readonly code: string;
  /** What the comments say of it, in Markdown; `""` if they say nothing. */
  readonly documentation: string;
}

/** The ways to finish the word in a span. They are not filtered by what has been typed of it. */
export interface Completions extends Span {
  /** The choices, the likeliest first. */
  readonly items: readonly Completion[];
}

/** One way to finish a word. */
export interface Completion {
  /** What replaces the word. No two choices have the same. */
  readonly label: string;
  /** What it is. */
  readonly kind: NameKind | "keyword";
  /** Its type or signature, on one line; or `""`. */
  readonly detail: string;
  /** What must change with it elsewhere in the file: the import that it needs. */
  readonly edits: readonly Edit[];
}

/** The signature of the call, or the record constructor, that is being written. */
export interface Signature {
  /** The signature, on one line. */
  readonly label: string;
  /** What the comments say of the procedure or type, in Markdown. */
  readonly documentation: string;
  /** Where each parameter is in `label`. */
  readonly parameters: readonly Span[];
  /** The index of the parameter that is being given, if there is such a parameter. */
  readonly active: number | undefined;
}

/** A place where a name is written. */
export interface Reference extends Place {
  /** Whether the name is declared there, assigned to, or only mentioned. */
  readonly role: "declaration" | "write" | "read";
}

/** A declaration. Its span is the whole of it. */
export interface OutlineItem extends Span {
  /** What it declares. */
  readonly name: string;
  /** What that is. */
  readonly kind: NameKind;
  /** Its type or signature, on one line; or `""`. */
  readonly detail: string;
  /** Where the name is written. */
  readonly id: Span;
  /** The declarations inside it. */
  readonly children: readonly OutlineItem[];
}

/** A declaration that a search has found. Its span is that of the name. */
export interface FoundSymbol extends Place {
  /** What it declares. */
  readonly name: string;
  /** What that is. */
  readonly kind: NameKind;
  /** The names of the declarations around it, joined by dots. */
  readonly container: string;
}

/** A token, with what it is. */
export interface SemanticToken extends Span {
  /** What a name stands for, or the class of another token. */
  readonly kind: NameKind | "keyword" | "number" | "text" | "comment" | "pragma";
  /** What else is true of a name. */
  readonly modifiers: readonly ("declaration" | "readonly" | "obsolete" | "predeclared")[];
}

/** Some whole lines that can be hidden behind the first of them. */
export interface Fold extends Span {
  /** What they hold. */
  readonly kind: "code" | "comment" | "imports";
}

/** A way to mend a fault. */
export interface Fix {
  /** What it does, for a menu. */
  readonly title: string;
  /** The fault. */
  readonly diagnostic: Diagnostic;
  /** The changes, which may reach other files. */
  readonly edits: readonly Edit[];
}

/** The changes that give something a new name. */
export interface Renaming {
  /** The changes to texts. Make them first. */
  readonly edits: readonly Edit[];
  /** The files that must be renamed with an interface or a module. */
  readonly moves: readonly { readonly from: string; readonly to: string }[];
}
