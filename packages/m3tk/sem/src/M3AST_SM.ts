// The semantic view of the syntax tree. The checker sets these attributes on the nodes themselves,
// and importing this package adds them to the node types of @m3ts/syntax. Until a node is checked,
// or where an error is in the way, an attribute is `undefined`.
import * as AS from "@m3ts/syntax";
import type { CheckedUnit } from "./CheckedUnit.ts";
import type { ExpValue } from "./ExpValue.ts";
import type { Scope } from "./Scope.ts";
import {
  type ArraySpec,
  type ObjectSpec,
  PseudoSpec,
  type RecordSpec,
  type RefSpec,
  type TypeSpec,
} from "./TypeSpec.ts";

/** The attributes of every unit. */
export interface UnitAttributes {
  /** The file that it is the root of. */
  smCompUnit?: AS.CompilationUnit;
}

/** The attributes of a unit that is written out in full, or expanded from a generic. */
export interface UnitWithBodyAttributes {
  /** A use of each interface that it imports or exports, directly or through others. */
  readonly smImports?: readonly AS.UsedInterfaceId[];
  /** The object types and traced reference types that are written in it. */
  smTypeSpecs?: readonly (ObjectSpec | RefSpec)[];
  /** What it reveals, with one entry for each opaque type. */
  smReveals?: readonly OpaqueTypeRevln[];
}

/** What one unit reveals of one opaque type. */
export interface OpaqueTypeRevln {
  /** The opaque type's declaration. */
  readonly smTypeId: AS.TypeId;
  /** The right side of the unit's complete revelation, if it has one. */
  smConcreteRev: ObjectSpec | RefSpec | undefined;
  /** The right sides of its partial revelations. */
  readonly smOpaqueRevs: TypeSpec[];
  /** The revelations themselves. */
  readonly nodes: AS.Revelation[];
}

/** The attributes of an instance of a generic unit. */
export interface UnitGenInsAttributes {
  /** The ordinary unit that it stands for. Its spans are in the generic's file. */
  smInsCompUnit?: AS.CompilationUnit;
}

/** The attributes of a module. */
export interface ModuleAttributes {
  /** The interfaces that it exports: its `EXPORTS` list, or else its own name. */
  smExports?: readonly AS.UsedInterfaceId[];
}

/** The attributes of every defining identifier. */
export interface DefIdAttributes {
  /** The node that declares it. */
  smDecl?: AS.Node;
  /** The unit that it is declared in. */
  smUnit?: CheckedUnit;
  /** The scope that it is declared in. Members of types and names of units have none. */
  smDeclScope?: Scope;
  /** Its type; `Void` for an interface, a module, or an exception that takes no argument. */
  smTypeSpec?: TypeSpec;
}

/** The attributes of the name of a unit. */
export interface UnitId extends ScopeOwner {
  /** The unit. */
  smSpec?: AS.Unit;
}

/** The attributes of a name that can be given an initial or default value. */
export interface InitId {
  /** The expression for that value, if there is one; for a `FOR` variable, its first value. */
  smInitExp?: AS.Exp;
}

/** The attributes of a constant, or an element of an enumeration. */
export interface CcvId {
  /**
   * Its value. A constant whose constructor has an element out of range has none, and only a warning:
   * each use evaluates its `smInitExp`, and fails.
   */
  smExpValue?: ExpValue;
}

/** The attributes of a field, a method or an override. */
export interface RecObjId {
  /** The type that declares it. */
  smEncTypeSpec?: RecordSpec | ObjectSpec;
}

/** The attributes of a field. */
export interface FieldAttributes {
  /** In a record, its offset in bits. */
  smOffset?: number;
}

/** The attributes of a name that may repeat an earlier declaration. */
export interface RedefId<First> {
  /**
   * That declaration: the interface's, for a procedure, and the method, for an override. A method,
   * or a procedure in an interface, has itself; a procedure that is not exported has none.
   */
  smIntDef?: First;
}

/** The attributes of a procedure's name. */
export interface ProcIdAttributes {
  /** Its declaration. */
  smSpec?: AS.ProcDecl;
  /** The declaration that has the body: in the module that was checked last, for an interface's. */
  smConcreteProcId?: AS.ProcId;
}

/** The attributes of a name that can be marked `EXTERNAL`. */
export interface ExternalId {
  /** What its `EXTERNAL` pragma, or else its interface's, says. */
  smExternal?: External;
}

/** The contents of `<* EXTERNAL name:language *>`, without any quotes. */
export interface External {
  /** Its name in the other language, if one is given. */
  readonly name: string | undefined;
  /** The language or calling convention, if one is given. */
  readonly language: string | undefined;
}

/** The attributes of a node that opens a scope. */
export interface ScopeOwner {
  /** The scope. The block of a unit or procedure shares the scope of that unit or procedure. */
  smScope?: Scope;
}

/** The attributes of every use of an identifier. */
export interface UsedIdAttributes {
  /** What it names. */
  smDef?: AS.DefId;
}

/** The attributes of every type expression. */
export interface TypeAttributes {
  /** The type that it denotes. */
  smTypeSpec?: TypeSpec;
}

/** The attributes of an array type expression. */
export interface ArrayTypeAttributes {
  /** The type, with one index in each dimension. */
  smNormType?: ArraySpec;
}

/** The attributes of a brand. */
export interface BrandAttributes {
  /** Its text. One that is not written is made from the unit's name. */
  smBrand?: string;
}

/**
 * What an expression stands for: a `value`, a `readonly` or `writable` designator, or something
 * that is not a value. A `method` is the `o.m` of a call, and a `builtin` is a name such as `NEW`.
 */
export type Denotation =
  | "value"
  | "readonly"
  | "writable"
  | "type"
  | "interface"
  | "exception"
  | "method"
  | "builtin";

/** The attributes of every expression. */
export interface ExpAttributes {
  /** Its type, or the type that it denotes; `Void` for a call that has no result. */
  smExpTypeSpec?: TypeSpec;
  /** Its value, if it is constant. */
  smExpValue?: ExpValue;
  /** What it stands for. */
  smDenotes?: Denotation;
}

/** The attributes of a call. */
export interface CallAttributes {
  /**
   * The arguments in the order of the parameters, with defaults filled in, which may belong to
   * another unit's tree. The object of `o.m()` is not among them. A type is a `TypeActual`.
   */
  smActuals?: readonly AS.Exp[];
  /**
   * For `NEW`: the type, then the dimensions or the bindings of fields. Bindings of methods have
   * moved into the type, as overrides of a new subtype.
   */
  smNormActuals?: readonly AS.Actual[];
}

/** The attributes of a constructor. */
export interface ConstructorAttributes {
  /** The elements; for a record, one for each field in order, with defaults filled in. */
  smActuals?: readonly (AS.Exp | AS.Range)[];
}

declare module "@m3ts/syntax" {
  interface UnitNode extends UnitAttributes {}
  interface UnitWithBodyNode extends UnitWithBodyAttributes {}
  interface UnitGenInsNode extends UnitGenInsAttributes {}
  interface Module extends ModuleAttributes {}
  interface ModuleGenIns extends ModuleAttributes {}

  interface DefIdNode extends DefIdAttributes {}
  interface InterfaceId extends UnitId, ExternalId {}
  interface ModuleId extends UnitId {}
  interface ConstId extends InitId, CcvId {}
  interface TypeId extends ExternalId {}
  interface VarId extends InitId, ExternalId {}
  interface ExcId extends ExternalId {}
  interface ProcId extends ProcIdAttributes, RedefId<ProcId>, ExternalId, ScopeOwner {}
  interface FormalId extends InitId {}
  interface EnumId extends CcvId {}
  interface FieldId extends FieldAttributes, InitId, RecObjId {}
  interface MethodId extends InitId, RecObjId, RedefId<MethodId> {}
  interface OverrideId extends InitId, RecObjId, RedefId<MethodId> {}
  interface ForId extends InitId, ScopeOwner {}
  interface WithId extends InitId, ScopeOwner {}
  interface HandlerId extends ScopeOwner {}
  interface TcaseId extends ScopeOwner {}
  interface UsedIdNode extends UsedIdAttributes {}

  interface Block extends ScopeOwner {}
  interface TypeNode extends TypeAttributes {}
  interface ArrayType extends ArrayTypeAttributes {}
  interface Brand extends BrandAttributes {}
  interface ExpNode extends ExpAttributes {}
  interface Call extends CallAttributes {}
  interface Constructor extends ConstructorAttributes {}
}

/** The nodes of the given kinds. */
export type NodeOf<Kind extends AS.Node["kind"]> = AS.Node & { readonly kind: Kind };

/** Whether `node` has the attributes of `InitId`. */
export function isInitId(
  node: AS.Node,
): node is NodeOf<
  | "MethodId"
  | "OverrideId"
  | "FieldId"
  | "ConstId"
  | "VarId"
  | "FValueId"
  | "FReadonlyId"
  | "ForId"
  | "WithId"
> {
  return /^(Method|Override|Field|Const|Var|FValue|FReadonly|For|With)Id$/.test(node.kind);
}

/** Whether `node` has the attributes of `CcvId`. */
export function isCcvId(node: AS.Node): node is AS.ConstId | AS.EnumId {
  return node.kind === "ConstId" || node.kind === "EnumId";
}

/** Whether `node` has the attributes of `RecObjId`. */
export function isRecObjId(node: AS.Node): node is AS.FieldId | AS.MethodId | AS.OverrideId {
  return node.kind === "FieldId" || node.kind === "MethodId" || node.kind === "OverrideId";
}

/** Whether `node` has the attributes of `RedefId`. */
export function isRedefId(node: AS.Node): node is AS.ProcId | AS.MethodId | AS.OverrideId {
  return node.kind === "ProcId" || node.kind === "MethodId" || node.kind === "OverrideId";
}

/** Whether `node` has the attributes of `ScopeOwner`. */
export function isScope(
  node: AS.Node,
): node is NodeOf<
  "Block" | "InterfaceId" | "ModuleId" | "ProcId" | "WithId" | "ForId" | "TcaseId" | "HandlerId"
> {
  return /^(Block|(Interface|Module|Proc|With|For|Tcase|Handler)Id)$/.test(node.kind);
}

/** A type for a parameter of a built-in that takes a type. */
export function newTypeType(): PseudoSpec {
  return new PseudoSpec("Type");
}

/** A type for a parameter of a built-in that takes values of many types. */
export function newAnyType(): PseudoSpec {
  return new PseudoSpec("Any");
}

/** A type for what has no value. */
export function newVoidType(): PseudoSpec {
  return new PseudoSpec("Void");
}

/** A record, so far empty, of what a unit reveals of the opaque type `id`. */
export function newOpaqueTypeRevln(id: AS.TypeId): OpaqueTypeRevln {
  return { smTypeId: id, smConcreteRev: undefined, smOpaqueRevs: [], nodes: [] };
}

/** `exp`, a checked expression that denotes a type, as a `TypeActual`. */
export function newTypeActual(exp: AS.Exp): AS.TypeActual {
  if (exp.kind === "TypeActual") return exp;
  const { start, end, smExpTypeSpec } = exp;
  const type: AS.M3Type = AS.asType(exp) ?? { kind: "BadType", start, end };
  type.smTypeSpec = smExpTypeSpec;
  if (type.kind === "NamedType") {
    const { intf, id } = type.name;
    if (exp.kind === "ExpUsedId") id.smDef = exp.smDef;
    else if (exp.kind === "Select" && exp.exp.kind === "ExpUsedId" && intf)
      intf.smDef = exp.exp.smDef;
  }
  return {
    kind: "TypeActual",
    start,
    end,
    type,
    smExpTypeSpec,
    smExpValue: undefined,
    smDenotes: "type",
  };
}
