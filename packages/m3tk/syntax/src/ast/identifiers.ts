import type { ExpUsedId } from "./expressions.ts";
import type { Span } from "./Node.ts";

/** What all defining occurrences of identifiers share. */
export interface DefIdNode extends Span {
  /** The identifier, or `""` where it is missing. */
  readonly name: string;
}

/** The name of an interface. */
export interface InterfaceId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "InterfaceId";
}

/** The name of a module. */
export interface ModuleId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "ModuleId";
}

/** The `J` of `IMPORT I AS J`. */
export interface InterfaceAsId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "InterfaceAsId";
}

/** A formal parameter of a generic unit. */
export interface FInterfaceId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "FInterfaceId";
}

/** The name of a constant. */
export interface ConstId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "ConstId";
}

/** The name of a type. */
export interface TypeId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "TypeId";
}

/** The name of a variable. */
export interface VarId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "VarId";
}

/** The name of an exception. */
export interface ExcId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "ExcId";
}

/** The name of a procedure. */
export interface ProcId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "ProcId";
}

/** A formal parameter; its kind gives its mode. */
export interface FormalId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "FValueId" | "FVarId" | "FReadonlyId";
}

/** An element of an enumeration. */
export interface EnumId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "EnumId";
}

/** A field of a record or an object. */
export interface FieldId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "FieldId";
}

/** The name of a method, where it is declared. */
export interface MethodId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "MethodId";
}

/** The name of a method, where it is overridden. */
export interface OverrideId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "OverrideId";
}

/** The control variable of a `FOR` statement. */
export interface ForId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "ForId";
}

/** A name that a `WITH` statement binds. */
export interface WithId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "WithId";
}

/** The `v` of the handler `E(v) =>`. */
export interface HandlerId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "HandlerId";
}

/** The `v` of the `TYPECASE` arm `T(v) =>`. */
export interface TcaseId extends DefIdNode {
  /** Tells the node's type. */
  readonly kind: "TcaseId";
}

/** A defining occurrence of an identifier. */
export type DefId =
  | InterfaceId
  | ModuleId
  | InterfaceAsId
  | FInterfaceId
  | ConstId
  | TypeId
  | VarId
  | ExcId
  | ProcId
  | FormalId
  | EnumId
  | FieldId
  | MethodId
  | OverrideId
  | ForId
  | WithId
  | HandlerId
  | TcaseId;

/** What all uses of identifiers share. */
export interface UsedIdNode extends Span {
  /** The identifier, or `""` where it is missing. */
  readonly name: string;
}

/** A use that must name an interface, or a generic unit. */
export interface UsedInterfaceId extends UsedIdNode {
  /** Tells the node's type. */
  readonly kind: "UsedInterfaceId";
}

/** A use that is not an expression by itself: a type name, the `f` of `r.f`, a keyword. */
export interface UsedDefId extends UsedIdNode {
  /** Tells the node's type. */
  readonly kind: "UsedDefId";
}

/** A use of an identifier. */
export type UsedId = UsedInterfaceId | UsedDefId | ExpUsedId;

/** `N` or `I.N`, outside an expression. */
export interface QualUsedId extends Span {
  /** Tells the node's type. */
  readonly kind: "QualUsedId";
  /** The `I`. */
  readonly intf: UsedInterfaceId | undefined;
  /** The `N`. */
  readonly id: UsedDefId;
}
