import type { UsedDefId, UsedIdNode } from "./identifiers.ts";
import type { Span } from "./Node.ts";
import type { M3Type } from "./types.ts";

/** What all expressions share. Parentheses leave no node, and lie outside the span of what they enclose. */
export interface ExpNode extends Span {}

/** A well-formed number. Whether it is in range depends on the target. */
export interface NumericLiteral extends ExpNode {
  /** Tells the node's type. */
  readonly kind:
    | "IntegerLiteral"
    | "LongintLiteral"
    | "RealLiteral"
    | "LongRealLiteral"
    | "ExtendedLiteral";
  /** As it is written: `16_FF`, `10L`, `1.5D-3`. */
  readonly text: string;
}

/** `'a'` or `W'a'`. */
export interface CharLiteral extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "CharLiteral" | "WideCharLiteral";
  /** The character's code. */
  readonly value: number;
}

/** `"abc"` or `W"abc"`. */
export interface TextLiteral extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "TextLiteral" | "WideTextLiteral";
  /** The characters, with escapes replaced. In `"abc"` each is a byte: those of the file, or UTF-8 if the file is UTF-16. In `W"abc"` each is a UTF-16 unit. */
  readonly value: string;
}

/** `NIL`. */
export interface NilLiteral extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "NilLiteral";
}

/** An identifier, as an expression. */
export interface ExpUsedId extends ExpNode, UsedIdNode {
  /** Tells the node's type. */
  readonly kind: "ExpUsedId";
}

/** An infix operator. */
export type BinaryOp =
  | "OR"
  | "AND"
  | "="
  | "#"
  | "<"
  | "<="
  | ">"
  | ">="
  | "IN"
  | "+"
  | "-"
  | "&"
  | "*"
  | "/"
  | "DIV"
  | "MOD";

/** `left op right`. A chain such as `a & b & c` nests to the left without limit, so follow `left` with a loop rather than by recursion. */
export interface Binary extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Binary";
  /** The operator. */
  readonly op: BinaryOp;
  /** The first operand. */
  readonly left: Exp;
  /** The second operand. */
  readonly right: Exp;
}

/** A prefix operator. */
export type UnaryOp = "NOT" | "+" | "-";

/** `op exp`. */
export interface Unary extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Unary";
  /** The operator. */
  readonly op: UnaryOp;
  /** The operand. */
  readonly exp: Exp;
}

/** `exp^`. */
export interface Deref extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Deref";
  /** The reference. */
  readonly exp: Exp;
}

/** `exp.id`: a field, a method, an element of an enumeration or a name in an interface. */
export interface Select extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Select";
  /** What is selected from. */
  readonly exp: Exp;
  /** What is selected. */
  readonly id: UsedDefId;
}

/** `array[index]`. `a[i, j]` is parsed as `a[i][j]`. */
export interface Index extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Index";
  /** The array, or a reference to one. */
  readonly array: Exp;
  /** The subscript. */
  readonly index: Exp;
}

/** `callee(actuals)`, including calls of built-ins such as `NEW` and `INC`. */
export interface Call extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Call";
  /** The procedure. */
  readonly callee: Exp;
  /** The arguments as they are written. */
  readonly actuals: readonly Actual[];
}

/** `exp` or `keyword := exp`, in a call or a constructor. */
export interface Actual extends Span {
  /** Tells the node's type. */
  readonly kind: "Actual";
  /** The parameter or field that it binds by name. */
  readonly keyword: UsedDefId | undefined;
  /** The value. */
  readonly exp: Exp;
}

/** `low .. high`, in a set constructor or a `CASE` label. */
export interface Range extends Span {
  /** Tells the node's type. */
  readonly kind: "Range";
  /** The first value. */
  readonly low: Exp;
  /** The last value. */
  readonly high: Exp;
}

/** `type {elements}`: a set, an array or a record. */
export interface Constructor extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "Constructor";
  /** The type of the value. */
  readonly type: M3Type;
  /** The elements as they are written. */
  readonly elements: readonly (Actual | Range)[];
  /** Whether it ends in `, ..`, which repeats the last element. */
  readonly propagate: boolean;
}

/** A type where an expression could stand, as in `NEW(REF CHAR)`. The parser leaves a mere name as an expression. */
export interface TypeActual extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "TypeActual";
  /** The type. */
  readonly type: M3Type;
}

/** Stands where an expression is missing or malformed. */
export interface BadExp extends ExpNode {
  /** Tells the node's type. */
  readonly kind: "BadExp";
}

/** A literal. */
export type Literal = NumericLiteral | CharLiteral | TextLiteral | NilLiteral;

/** An expression. */
export type Exp =
  | Literal
  | ExpUsedId
  | Binary
  | Unary
  | Deref
  | Select
  | Index
  | Call
  | Constructor
  | TypeActual
  | BadExp;
