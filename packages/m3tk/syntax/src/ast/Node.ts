import type { Decl } from "./declarations.ts";
import type { Actual, Exp, Range } from "./expressions.ts";
import type { DefId, QualUsedId, UsedId } from "./identifiers.ts";
import type * as S from "./statements.ts";
import type * as T from "./types.ts";
import type { CompilationUnit, Imported, ImportItem, Unit } from "./units.ts";

/**
 * A stretch of source text, in UTF-16 offsets: `text.slice(start, end)`. What is missing from
 * half-typed code has an empty span, just after the last token before it.
 */
export interface Span {
  /** The offset of the first character. */
  readonly start: number;
  /** The offset just after the last character. */
  readonly end: number;
}

/** A comment. Its span includes the outermost brackets. */
export interface Comment extends Span {
  /** Tells the node's type. */
  readonly kind: "Comment";
}

/** A pragma, such as `<* EXTERNAL sin:C *>`. Its span includes the brackets. */
export interface Pragma extends Span {
  /** Tells the node's type. */
  readonly kind: "Pragma";
  /** The identifier that it starts with, or `""`. */
  readonly name: string;
  /** What follows the name, trimmed. */
  readonly argument: string;
}

/** Any node of a syntax tree. */
export type Node =
  | CompilationUnit
  | Unit
  | Imported
  | ImportItem
  | Decl
  | DefId
  | UsedId
  | QualUsedId
  | T.M3Type
  | T.Brand
  | T.Fields
  | T.Method
  | T.Override
  | T.FormalParam
  | T.Raisees
  | Exp
  | Actual
  | Range
  | S.Stm
  | S.Binding
  | S.Case
  | S.ElseStm
  | S.Elsif
  | S.Handler
  | S.Tcase
  | S.TryExcept
  | S.TryFinally;
