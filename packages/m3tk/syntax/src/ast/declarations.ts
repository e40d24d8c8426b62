import type { Exp } from "./expressions.ts";
import type { ConstId, ExcId, ProcId, QualUsedId, TypeId, VarId } from "./identifiers.ts";
import type { Pragma, Span } from "./Node.ts";
import type { Block } from "./statements.ts";
import type { M3Type, ProcedureType } from "./types.ts";

/** What all declarations share. The span includes the closing semicolon, but no keyword except `PROCEDURE`. */
export interface DeclNode extends Span {
  /** The offset of the keyword, such as `VAR`, that it stands under. */
  readonly section: number;
  /** The pragmas that mark it: `EXTERNAL`, `INLINE`, `UNUSED`, `OBSOLETE`, `IMPLICIT` or a calling convention. */
  readonly pragmas: readonly Pragma[];
}

/** `CONST id: type = exp;` */
export interface ConstDecl extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "ConstDecl";
  /** Its name. */
  readonly id: ConstId;
  /** Its type, if that is written. */
  readonly type: M3Type | undefined;
  /** Its value. */
  readonly exp: Exp;
}

/** `TYPE id = type;` (concrete) or `TYPE id <: type;` (opaque). */
export interface TypeDecl extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "ConcreteDecl" | "SubtypeDecl";
  /** Its name. */
  readonly id: TypeId;
  /** Its definition, or its supertype. */
  readonly type: M3Type;
}

/** `VAR ids: type := default;` */
export interface VarDecl extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "VarDecl";
  /** The variables. */
  readonly ids: readonly VarId[];
  /** Their type, if that is written. */
  readonly type: M3Type | undefined;
  /** Their initial value. */
  readonly default: Exp | undefined;
}

/** `EXCEPTION id(type);` */
export interface ExcDecl extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "ExcDecl";
  /** Its name. */
  readonly id: ExcId;
  /** The type of its argument. */
  readonly type: M3Type | undefined;
}

/** `PROCEDURE id signature = body id;` */
export interface ProcDecl extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "ProcDecl";
  /** Its name. */
  readonly id: ProcId;
  /** Its signature. */
  readonly type: ProcedureType;
  /** Its body; there is none in an interface. */
  readonly body: Block | undefined;
  /** Where the name is repeated after the body. */
  readonly endName: Span | undefined;
}

/** `REVEAL name = type;` (complete) or `REVEAL name <: type;` (partial). */
export interface Revelation extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "ConcreteReveal" | "SubtypeReveal";
  /** The opaque type. */
  readonly name: QualUsedId;
  /** Its concrete type, or a supertype. */
  readonly type: M3Type;
}

/** `<* FATAL E, F *>`: exceptions that its block need not handle. */
export interface FatalDecl extends DeclNode {
  /** Tells the node's type. */
  readonly kind: "FatalDecl";
  /** The exceptions. */
  readonly exceptions: readonly QualUsedId[] | "ANY";
}

/** A declaration or a revelation. */
export type Decl = ConstDecl | TypeDecl | VarDecl | ExcDecl | ProcDecl | Revelation | FatalDecl;
