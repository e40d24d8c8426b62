import { type CompilationUnit, parse, SourceFile } from "@m3ts/syntax";
import { newAnyType, newTypeType, newVoidType } from "./M3AST_SM.ts";
import type * as M3CBackEnd from "./M3CBackEnd/index.ts";
import {
  BasicRefSpec,
  EnumerationSpec,
  FloatSpec,
  IntegerSpec,
  OpaqueSpec,
  PseudoSpec,
  SubrangeSpec,
  type TypeSpec,
} from "./TypeSpec.ts";

/** The predeclared types, by their names in Modula-3. */
export interface StandardTypes {
  /** As wide as a word of the target. */
  readonly INTEGER: IntegerSpec;
  /** 64 bits. */
  readonly LONGINT: IntegerSpec;
  /** The `INTEGER`s that are not negative. */
  readonly CARDINAL: SubrangeSpec;
  /** The `LONGINT`s that are not negative. */
  readonly LONGCARD: SubrangeSpec;
  /** `{FALSE, TRUE}`. */
  readonly BOOLEAN: EnumerationSpec;
  /** 256 characters. */
  readonly CHAR: EnumerationSpec;
  /** 65,536 characters. */
  readonly WIDECHAR: EnumerationSpec;
  /** IEEE single precision. */
  readonly REAL: FloatSpec;
  /** IEEE double precision. */
  readonly LONGREAL: FloatSpec;
  /** 128 bits on `AMD64_LINUX`, 64 on `I386_LINUX`. Its constants are computed as doubles. */
  readonly EXTENDED: FloatSpec;
  /** Holds only `NIL`. */
  readonly NULL: BasicRefSpec;
  /** All traced references. */
  readonly REFANY: BasicRefSpec;
  /** All untraced references. */
  readonly ADDRESS: BasicRefSpec;
  /** All traced objects. */
  readonly ROOT: BasicRefSpec;
  /** All untraced objects. */
  readonly UNTRACED_ROOT: BasicRefSpec;
  /** Strings. */
  readonly TEXT: OpaqueSpec;
  /** Locks. */
  readonly MUTEX: OpaqueSpec;
  /** The type of what has no value. */
  readonly Void: PseudoSpec;
  /** The type that an error leaves. */
  readonly Bad: PseudoSpec;
}

/** The predeclared names. A type that is declared as itself is primitive. */
const text = `INTERFACE Standard;
TYPE
  INTEGER = INTEGER; (* The integers that fit in a word. *)
  LONGINT = LONGINT; (* The integers that fit in 64 bits. *)
  CARDINAL = [0 .. LAST(INTEGER)];
  LONGCARD = [0L .. LAST(LONGINT)];
  BOOLEAN = {FALSE, TRUE};
  CHAR = CHAR; (* The 256 characters of ISO Latin-1. *)
  WIDECHAR = WIDECHAR; (* The 65,536 code units of UTF-16. *)
  REAL = REAL; (* Floating-point numbers of single precision. *)
  LONGREAL = LONGREAL; (* Floating-point numbers of double precision. *)
  EXTENDED = EXTENDED; (* Floating-point numbers of at least double precision. *)
  NULL = NULL; (* The type whose only value is "NIL". *)
  REFANY = REFANY; (* All traced references. *)
  ADDRESS = ADDRESS; (* All untraced references. *)
  TEXT <: REFANY; (* Immutable strings. *)
  MUTEX <: ROOT; (* What a "LOCK" statement takes. *)
  Any = Any; (* As a parameter: a value of one of several types. *)
  Type = Type; (* As a parameter: a type. *)
CONST
  FALSE = BOOLEAN.FALSE;
  TRUE = BOOLEAN.TRUE;
PROCEDURE ABS(x: Any): Any; (* The absolute value of a number. *)
PROCEDURE ADR(VAR x: Any): ADDRESS; (* The address of a variable. Unsafe. *)
PROCEDURE ADRSIZE(x: Any): CARDINAL; (* The addressable locations that a variable or type takes. *)
PROCEDURE BITSIZE(x: Any): CARDINAL; (* The bits that a variable or type takes. *)
PROCEDURE BYTESIZE(x: Any): CARDINAL; (* The bytes that a variable or type takes. *)
PROCEDURE CEILING(x: Any; T: Type := INTEGER): Any; (* The least integer not below "x". *)
PROCEDURE DEC(VAR v: Any; n: Any := 1); (* Moves "v" down by "n". *)
PROCEDURE DISPOSE(VAR v: Any); (* Frees what "v" refers to, and sets "v" to "NIL". Unsafe. *)
PROCEDURE FIRST(x: Any): Any; (* The least value of a type, or the least index of an array. *)
PROCEDURE FLOAT(x: Any; T: Type := REAL): Any; (* The value of type "T" that is nearest to "x". *)
PROCEDURE FLOOR(x: Any; T: Type := INTEGER): Any; (* The greatest integer not above "x". *)
PROCEDURE INC(VAR v: Any; n: Any := 1); (* Moves "v" up by "n". *)
PROCEDURE ISTYPE(x: Any; T: Type): BOOLEAN; (* Whether the reference "x" is a member of "T". *)
PROCEDURE LAST(x: Any): Any; (* The greatest value of a type, or the greatest index of an array. *)
PROCEDURE LOOPHOLE(x: Any; T: Type): Any; (* The bits of "x", taken as a "T". Unsafe. *)
PROCEDURE MAX(x, y: Any): Any; (* The greater of two ordinals or floats. *)
PROCEDURE MIN(x, y: Any): Any; (* The lesser of two ordinals or floats. *)
PROCEDURE NARROW(x: Any; T: Type): Any; (* "x", after checking that it is a member of "T". *)
PROCEDURE NEW(T: Type): Any; (* A new "T". Lengths, or bindings of fields and methods, may follow. *)
PROCEDURE NUMBER(x: Any): CARDINAL; (* How many values a type has, or how many elements an array. *)
PROCEDURE ORD(x: Any): Any; (* The position of "x" in its enumeration, or the integer itself. *)
PROCEDURE ROUND(x: Any; T: Type := INTEGER): Any; (* The integer that is nearest to "x". *)
PROCEDURE SUBARRAY(a: Any; from, for: CARDINAL): Any; (* The "for" elements of "a" after the first "from". *)
PROCEDURE TRUNC(x: Any; T: Type := INTEGER): Any; (* "x" rounded toward zero. *)
PROCEDURE TYPECODE(x: Any): CARDINAL; (* The code of a reference type, or of the type that "x" was made with. *)
PROCEDURE VAL(i: Any; T: Type): Any; (* The member of "T" whose "ORD" is "i". *)
END Standard.
`;

/** The tree of the predeclared names, in which each type already has its `smTypeSpec`. */
export function newStandard(backEnd: M3CBackEnd.T): {
  tree: CompilationUnit;
  types: StandardTypes;
} {
  const tree = parse(new SourceFile("<predeclared>", text));
  const decls = "block" in tree.root ? tree.root.block.decls : [];
  const truthValues = decls.flatMap((decl) =>
    "type" in decl && decl.type?.kind === "EnumerationType" ? decl.type.ids : [],
  );

  const measured = <Spec extends TypeSpec>(type: Spec): Spec => {
    backEnd.bitSizeAndAlign(type);
    return type;
  };
  const integer = (kind: IntegerSpec["kind"]): IntegerSpec => {
    const type = measured(new IntegerSpec(kind));
    const [min, max] = (["FIRST", "LAST"] as const).map((op) => backEnd.stdUnaryTypeOp(op, type));
    if (typeof min !== "bigint" || typeof max !== "bigint")
      throw new Error("the back end gives no bounds for integers");
    return Object.assign(type, { min, max });
  };

  const INTEGER = integer("Integer");
  const LONGINT = integer("Longint");
  const REFANY = measured(new BasicRefSpec("RefAny", true));
  const ROOT = measured(new BasicRefSpec("Root", true));
  const types: StandardTypes = {
    INTEGER,
    LONGINT,
    CARDINAL: measured(new SubrangeSpec(INTEGER, 0n, INTEGER.max)),
    LONGCARD: measured(new SubrangeSpec(LONGINT, 0n, LONGINT.max)),
    BOOLEAN: measured(new EnumerationSpec(truthValues)),
    CHAR: measured(new EnumerationSpec([], 0x100)),
    WIDECHAR: measured(new EnumerationSpec([], 0x10000)),
    REAL: measured(new FloatSpec("Real")),
    LONGREAL: measured(new FloatSpec("LongReal")),
    EXTENDED: measured(new FloatSpec("Extended")),
    NULL: measured(new BasicRefSpec("Null", false)),
    REFANY,
    ADDRESS: measured(new BasicRefSpec("Address", false)),
    ROOT,
    UNTRACED_ROOT: measured(new BasicRefSpec("Root", false)),
    TEXT: measured(new OpaqueSpec(REFANY)),
    MUTEX: measured(new OpaqueSpec(ROOT)),
    Void: newVoidType(),
    Bad: new PseudoSpec("Bad"),
  };

  const byName = new Map<string, TypeSpec>(
    Object.entries({ ...types, Any: newAnyType(), Type: newTypeType() }),
  );
  for (const decl of decls) {
    if (decl.kind !== "ConcreteDecl" && decl.kind !== "SubtypeDecl") continue;
    const type = byName.get(decl.id.name)!;
    type.id = decl.id;
    decl.id.smTypeSpec = type;
  }
  truthValues.forEach((id, i) =>
    Object.assign(id, { smTypeSpec: types.BOOLEAN, smExpValue: BigInt(i) }),
  );
  return { tree, types };
}
