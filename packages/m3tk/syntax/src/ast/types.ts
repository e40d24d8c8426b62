import type { Exp } from "./expressions.ts";
import type { EnumId, FieldId, FormalId, MethodId, OverrideId, QualUsedId } from "./identifiers.ts";
import type { Pragma, Span } from "./Node.ts";

/** What all type expressions share. */
export interface TypeNode extends Span {}

/** `T` or `I.T`. Predeclared types such as `INTEGER` are names too. */
export interface NamedType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "NamedType";
  /** The name. */
  readonly name: QualUsedId;
}

/** `ROOT` or `UNTRACED ROOT`. */
export interface RootType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "RootType";
  /** Whether it is marked `UNTRACED`. */
  readonly untraced: boolean;
}

/** `ARRAY indexes OF element`. */
export interface ArrayType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "ArrayType";
  /** The index types; none for an open array. */
  readonly indexes: readonly M3Type[];
  /** The element type. */
  readonly element: M3Type;
}

/** `{a, b, c}`. */
export interface EnumerationType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "EnumerationType";
  /** The elements. */
  readonly ids: readonly EnumId[];
}

/** `SET OF element`. */
export interface SetType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "SetType";
  /** The element type. */
  readonly element: M3Type;
}

/** `[low .. high]`. */
export interface SubrangeType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "SubrangeType";
  /** The first value. */
  readonly low: Exp;
  /** The last value. */
  readonly high: Exp;
}

/** `BITS bits FOR base`. */
export interface PackedType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "PackedType";
  /** The size. */
  readonly bits: Exp;
  /** The type that is packed. */
  readonly base: M3Type;
}

/** `RECORD fields END`. */
export interface RecordType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "RecordType";
  /** The field declarations. */
  readonly fields: readonly Fields[];
}

/** `UNTRACED BRANDED "b" REF referent`. */
export interface RefType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "RefType";
  /** Whether it is marked `UNTRACED`. */
  readonly untraced: boolean;
  /** Its brand. */
  readonly brand: Brand | undefined;
  /** The type that it refers to. */
  readonly referent: M3Type;
}

/** `ancestor BRANDED "b" OBJECT fields METHODS methods OVERRIDES overrides END`. */
export interface ObjectType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "ObjectType";
  /** Its supertype, if that is written. */
  readonly ancestor: M3Type | undefined;
  /** Its brand. */
  readonly brand: Brand | undefined;
  /** The field declarations. */
  readonly fields: readonly Fields[];
  /** The method declarations. */
  readonly methods: readonly Method[];
  /** The overrides. */
  readonly overrides: readonly Override[];
}

/** `PROCEDURE (formals): result RAISES raises`, or the signature of a procedure or method. */
export interface ProcedureType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "ProcedureType";
  /** The parameter declarations. */
  readonly formals: readonly FormalParam[];
  /** The result type. */
  readonly result: M3Type | undefined;
  /** The `RAISES` clause. */
  readonly raises: Raisees | undefined;
}

/** Stands where a type is missing or malformed. */
export interface BadType extends TypeNode {
  /** Tells the node's type. */
  readonly kind: "BadType";
}

/** A type expression. */
export type M3Type =
  | NamedType
  | RootType
  | ArrayType
  | EnumerationType
  | SetType
  | SubrangeType
  | PackedType
  | RecordType
  | RefType
  | ObjectType
  | ProcedureType
  | BadType;

/** `BRANDED` or `BRANDED exp`. */
export interface Brand extends Span {
  /** Tells the node's type. */
  readonly kind: "Brand";
  /** The text of an explicit brand. */
  readonly exp: Exp | undefined;
}

/** `ids: type := default`, in a record or object type. */
export interface Fields extends Span {
  /** Tells the node's type. */
  readonly kind: "Fields";
  /** The fields. */
  readonly ids: readonly FieldId[];
  /** Their type, if that is written. */
  readonly type: M3Type | undefined;
  /** Their default value. */
  readonly default: Exp | undefined;
}

/** `id signature := default`, in an object type. */
export interface Method extends Span {
  /** Tells the node's type. */
  readonly kind: "Method";
  /** Its name. */
  readonly id: MethodId;
  /** Its signature, which leaves out the object itself. */
  readonly type: ProcedureType;
  /** The procedure that implements it. */
  readonly default: Exp | undefined;
}

/** `id := default`, after `OVERRIDES`. */
export interface Override extends Span {
  /** Tells the node's type. */
  readonly kind: "Override";
  /** The method. */
  readonly id: OverrideId;
  /** The procedure that implements it. */
  readonly default: Exp;
}

/** How an argument is passed. */
export type Mode = "VALUE" | "VAR" | "READONLY";

/** `mode ids: type := default`, in a signature. */
export interface FormalParam extends Span {
  /** Tells the node's type. */
  readonly kind: "FormalParam";
  /** Their mode; `VALUE` if none is written. */
  readonly mode: Mode;
  /** The parameters. */
  readonly ids: readonly FormalId[];
  /** Their type, if that is written. */
  readonly type: M3Type | undefined;
  /** Their default value. */
  readonly default: Exp | undefined;
  /** The pragmas that mark them, such as `UNUSED`. */
  readonly pragmas: readonly Pragma[];
}

/** `RAISES {E, F}` or `RAISES ANY`. */
export interface Raisees extends Span {
  /** Tells the node's type. */
  readonly kind: "Raisees";
  /** The exceptions. */
  readonly exceptions: readonly QualUsedId[] | "ANY";
}
