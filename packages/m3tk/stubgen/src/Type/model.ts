import type * as Value from "../Value/model.ts";

/**
 * A Modula-3 type, with the names that it and its parts have in the global scope: that of a unit
 * which imports every interface. Recursive types are cyclic, always through a named one.
 */
export type T = Ordinal | Float | Reference | Array | OpenArray | Packed | Record | Set | Procedure;

/** A type whose values can be counted. */
export type Ordinal = Enumeration | Subrange;

/** An ordinal type whose values are listed, by the language or by the program. */
export type Enumeration = Char | UserDefined;

/** A type whose values are references. */
export type Reference = Builtin | Object | Ref | Opaque;

/** A name in the global scope. */
export interface Qid {
  /** The interface that declares it; none for a name of the language, such as `INTEGER`. */
  readonly intf: string | undefined;
  /** The name within that interface. */
  readonly item: string;
}

/** What all types have. */
export interface Named {
  /** Its name, if it has one; the one that first defined it, if it has several. */
  readonly name: Qid | undefined;
}

/** `CHAR` or `WIDECHAR`. */
export interface Char extends Named {
  /** Which of the two. */
  readonly kind: "Char" | "WideChar";
}

/** `{A, B, C}`, or `BOOLEAN`. */
export interface UserDefined extends Named {
  /** Tells it from other types. */
  readonly kind: "UserDefined";
  /** The names of its values, in order. */
  readonly elts: readonly string[];
}

/** `[min..max]`. `INTEGER` and `LONGINT` are subranges that are their own `base`. */
export interface Subrange extends Named {
  /** Tells it from other types. */
  readonly kind: "Subrange";
  /** `INTEGER`, `LONGINT` or an enumeration. */
  readonly base: Ordinal;
  /** Its first value. */
  readonly min: Value.Ordinal;
  /** Its last value. */
  readonly max: Value.Ordinal;
}

/** `REAL`, `LONGREAL` or `EXTENDED`. */
export interface Float extends Named {
  /** Which of the three. */
  readonly kind: "Real" | "LongReal" | "Extended";
}

/** What all reference types have. */
export interface Traits extends Named {
  /** Whether the garbage collector follows it. */
  readonly traced: boolean;
  /** Whether it was declared `BRANDED`. */
  readonly branded: boolean;
  /** Its brand, if that was spelled out. */
  readonly brand: string | undefined;
  /** If it was declared opaque, the interface whose revelation it stands for. */
  readonly revIntf: string | undefined;
}

/** `REFANY`, `ADDRESS` or `NULL`. */
export interface Builtin extends Traits {
  /** Tells it from other types. */
  readonly kind: "Reference";
}

/** An object type. */
export interface Object extends Traits {
  /** Tells it from other types. */
  readonly kind: "Object";
  /** Its supertype; none for `ROOT` and `UNTRACED ROOT`. */
  readonly super: Reference | undefined;
  /** The fields that it adds to those of its supertype. */
  readonly fields: readonly Field[];
  /** The methods that it adds to those of its supertype. */
  readonly methods: readonly Method[];
  /** The new defaults that it gives to the methods of its supertypes. */
  readonly overrides: readonly Override[];
}

/** `REF target`. */
export interface Ref extends Traits {
  /** Tells it from other types. */
  readonly kind: "Ref";
  /** The type referred to. */
  readonly target: T;
}

/** A type declared with `<:`, and not fully revealed in the interfaces at hand. */
export interface Opaque extends Traits {
  /** Tells it from other types. */
  readonly kind: "Opaque";
  /** The most specific type that it is known to be a subtype of. */
  readonly revealedSuperType: Reference;
}

/** `ARRAY index OF element`. */
export interface Array extends Named {
  /** Tells it from other types. */
  readonly kind: "Array";
  /** The type of its subscripts. */
  readonly index: Ordinal | Packed;
  /** The type of its elements. */
  readonly element: T;
}

/** `ARRAY OF element`. */
export interface OpenArray extends Named {
  /** Tells it from other types. */
  readonly kind: "OpenArray";
  /** An open array has no index type. */
  readonly index: undefined;
  /** The type of its elements. */
  readonly element: T;
  /** The type of a reference to one, in which a stub keeps it. */
  readonly refArray: Ref;
  /** How many dimensions are open, counting this one. */
  readonly openDimensions: number;
}

/** `BITS size FOR base`. */
export interface Packed extends Named {
  /** Tells it from other types. */
  readonly kind: "Packed";
  /** The bits that it takes as a field or an element. */
  readonly size: number;
  /** The type whose values it has. */
  readonly base: T;
}

/** `RECORD fields END`. */
export interface Record extends Named {
  /** Tells it from other types. */
  readonly kind: "Record";
  /** Its fields, in order. */
  readonly fields: readonly Field[];
}

/** `SET OF range`. */
export interface Set extends Named {
  /** Tells it from other types. */
  readonly kind: "Set";
  /** The type of its members. */
  readonly range: Ordinal | Packed;
}

/** `PROCEDURE sig`. */
export interface Procedure extends Named {
  /** Tells it from other types. */
  readonly kind: "Procedure";
  /** Its signature. */
  readonly sig: Signature;
}

/** A field of a record or an object. */
export interface Field {
  /** Its name. */
  readonly name: string;
  /** Its type. */
  readonly type: T;
  /** Its default. A default of `NIL` is `Value.nil`. */
  readonly default: Value.T | undefined;
}

/** A method of an object. */
export interface Method {
  /** Its name. */
  readonly name: string;
  /** Its signature, without the object itself. */
  readonly sig: Signature;
  /** Its default, unless that is `NIL`. */
  readonly default: MethodDefault | undefined;
}

/** A new default for an inherited method. */
export type Override = Omit<Method, "sig">;

/** A top-level procedure, or a method of another object type. */
export type MethodDefault = Value.Procedure | Value.Method;

/** What a procedure takes, returns and raises. */
export interface Signature {
  /** Its parameters, in order. */
  readonly formals: readonly Formal[];
  /** The type of its result, if it has one. */
  readonly result: T | undefined;
  /** The exceptions that it may raise; `undefined` for `RAISES ANY`. */
  readonly raises: readonly Exception[] | undefined;
}

/** An exception. */
export interface Exception {
  /** Its name. */
  readonly qid: Qid;
  /** The type of its argument, if it has one. */
  readonly arg: T | undefined;
}

/** A parameter. */
export interface Formal extends Field {
  /** How it is passed. */
  readonly mode: Mode;
  /** Whether it is a `VAR` marked `<*OUTPUT*>`, so that a stub need not send its old value. */
  readonly outOnly: boolean;
}

/** The ways to pass a parameter. */
export type Mode = "Value" | "Var" | "Readonly";
