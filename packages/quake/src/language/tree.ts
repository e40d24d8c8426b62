import type { Place } from "../Diagnostic.ts";

/** An expression of quake. */
export type Expression = { readonly place: Place } & (
  | { readonly kind: "literal"; readonly value: string | number }
  | { readonly kind: "name" | "environment"; readonly name: string }
  | { readonly kind: "array"; readonly elements: readonly Expression[] }
  | { readonly kind: "table"; readonly entries: readonly (readonly [Expression, Expression?])[] }
  | { readonly kind: "not"; readonly operand: Expression }
  | { readonly kind: Operator; readonly operands: readonly Expression[] }
  | Selector
  | Call
);

/** An infix operator. Each takes any number of operands, from the left. */
export type Operator = "or" | "and" | "contains" | "&";

/** `array[index]` or `table{key}`. */
export interface Selector {
  readonly kind: "element" | "entry";
  readonly of: Expression;
  readonly key: Expression;
}

/** A call, as a statement or an expression. */
export interface Call {
  readonly kind: "call";
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** The words that may stand before a definition. */
export interface Modifiers {
  readonly local: boolean;
  readonly readonly: boolean;
}

/** A procedure's definition. */
export interface Definition extends Modifiers {
  readonly kind: "proc";
  readonly name: string;
  readonly formals: readonly string[];
  readonly body: Block;
}

/** A statement of quake. */
export type Statement = { readonly place: Place } & (
  | Call
  | Definition
  | ({ readonly kind: "define"; readonly name: string; readonly value: Expression } & Modifiers)
  | { readonly kind: "assign" | "append"; readonly target: Expression; readonly value: Expression }
  | {
      readonly kind: "if";
      readonly test: Expression;
      readonly body: Block;
      readonly otherwise: Block;
    }
  | {
      readonly kind: "foreach";
      readonly name: string;
      readonly over: Expression;
      readonly body: Block;
    }
  | {
      readonly kind: "redirect";
      readonly append: boolean;
      readonly file: Expression;
      readonly body: Block;
    }
  | { readonly kind: "return"; readonly value: Expression | undefined }
);

/** Statements, one after another. */
export type Block = readonly Statement[];

/** A whole file. */
export interface Script {
  readonly file: string;
  readonly statements: Block;
}
