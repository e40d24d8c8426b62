// The rules for types, revelations and recursive declarations.
import { describe } from "vitest";
import { rule } from "./support.ts";

// prettier-ignore
describe("ordinal types", () => {
  rule("the elements of an enumeration are distinct", "redeclared",
    `TYPE T = {A, B, «C¦A»};`);
  rule("the bounds of a subrange are ordinals", "type-mismatch",
    `TYPE T = [«1 .. 2¦1.0 .. 2.0»];`);
  rule("the bounds have one base type", "type-mismatch",
    `TYPE T = [1 .. «2¦2L»];`);
  rule("the bounds are constant", "not-constant",
    `VAR v := 1; CONST c = 1; TYPE T = [0 .. «c¦v»];`);
  rule("enumerations with the same elements are one type", "type-mismatch",
    `TYPE A = {X, Y}; B = {X, «Y¦Z»}; VAR a: A := ⚑B.X;`);
  rule("an enumeration is not its full subrange", "type-mismatch",
    `TYPE E = {X, Y}; VAR e: «E¦[E.X .. E.Y]»; PROCEDURE P(VAR e: E) = BEGIN END P; BEGIN ⚑P(e)`);
  rule("a variable's type is not empty", "empty-type",
    `VAR v: «SET OF [1 .. 0]¦[1 .. 0]»;`);
  rule("an array of an empty type is empty", "empty-type",
    `VAR v: «ARRAY [1 .. 0] OF CHAR¦ARRAY BOOLEAN OF {}»;`);
});

// prettier-ignore
describe("arrays, records, packed types and sets", () => {
  rule("an index type is ordinal", "type-mismatch",
    `TYPE T = ARRAY «CHAR¦REAL» OF CHAR;`);
  rule("a fixed array's elements are not open", "open-array",
    `TYPE T = ARRAY «¦CHAR» OF ARRAY OF CHAR;`);
  rule("a variable is not an open array", "open-array",
    `VAR v: «REF¦» ARRAY OF CHAR;`);
  rule("nor is one whose type is implied", "open-array",
    `VAR v := ARRAY «[0 .. 0]¦» OF CHAR{'a'};`);
  rule("an array fits in memory", "layout",
    `TYPE T = ARRAY «CHAR¦CARDINAL» OF INTEGER;`);
  rule("several indexes are short for nested arrays", "type-mismatch",
    `VAR a: REF ARRAY CHAR, BOOLEAN OF REAL; b: REF ARRAY «CHAR OF ARRAY BOOLEAN¦BOOLEAN OF ARRAY CHAR» OF REAL := a;`);
  rule("field names are distinct", "redeclared",
    `TYPE T = RECORD a: CHAR; «b¦a»: CHAR END;`);
  rule("a field is not an open array", "open-array",
    `TYPE T = RECORD a: «REF¦» ARRAY OF CHAR END;`);
  rule("a field's type is not empty", "empty-type",
    `TYPE T = RECORD a: [1 .. «1¦0»] END;`);
  rule("a field's default is constant", "not-constant",
    `VAR v := 1; TYPE T = RECORD a := «1¦v» END;`);
  rule("a field's default has its type", "type-mismatch",
    `TYPE T = RECORD a: REAL := «1.0¦1» END;`);
  rule("a field's default is a member of its type", "out-of-range",
    `TYPE T = RECORD a: [0 .. 9] := «9¦10» END;`);
  rule("field names are part of a record type", "type-mismatch",
    `VAR a: RECORD x, y: CHAR END; b: RECORD x: CHAR; «y¦z»: CHAR END; BEGIN ⚑a := b`);
  rule("defaults are part of a record type", "type-mismatch",
    `VAR a: REF RECORD x := 2 END; b: REF RECORD x := «1 + 1¦3» END := a;`);
  rule("a packed size is an integer", "type-mismatch",
    `TYPE T = BITS «8¦'8'» FOR CHAR;`);
  rule("a packed size is constant", "not-constant",
    `VAR n := 8; TYPE T = BITS «8¦n» FOR CHAR;`);
  rule("a packed size is enough", "layout",
    `TYPE T = BITS «4¦3» FOR [-8 .. 7];`);
  rule("an open array is not packed", "open-array",
    `TYPE T = BITS 64 FOR «REF¦» ARRAY OF CHAR;`);
  rule("a packed field stays in one word", "layout",
    `TYPE T = ⚑RECORD a: BITS 60 FOR CHAR; b: BITS «4¦5» FOR BOOLEAN END;`);
  rule("a packed element stays in one word", "layout",
    `TYPE T = ARRAY CHAR OF BITS «2¦3» FOR BOOLEAN;`);
  rule("packing matters inside an array", "type-mismatch",
    `VAR a: ARRAY CHAR OF CHAR; b: ARRAY CHAR OF «CHAR¦BITS 8 FOR CHAR» := a;`);
  rule("a set's members are ordinal", "type-mismatch",
    `TYPE T = SET OF «CHAR¦TEXT»;`);
  rule("a set fits in memory", "layout",
    `TYPE T = SET OF «[0 .. 1023]¦INTEGER»;`);
});

// prettier-ignore
describe("references and procedures", () => {
  rule("an untraced reference has an untraced referent", "unsafe",
    `TYPE T = UNTRACED REF ARRAY OF RECORD a: «ADDRESS¦TEXT» END;`);
  rule("a brand is a text", "type-mismatch",
    `TYPE T = BRANDED «"b"¦1» REF CHAR;`);
  rule("a brand is constant", "not-constant",
    `VAR v := "v"; TYPE T = BRANDED «"a" & "b"¦v» REF CHAR;`);
  rule("brands are distinct", "duplicate-brand",
    `TYPE A = BRANDED "a" REF CHAR; B = BRANDED «"b"¦"a"» OBJECT END;`);
  rule("brands are distinct across units", "duplicate-brand",
    `INTERFACE I; TYPE A = BRANDED "a" REF CHAR; END I. ---
     TYPE B = BRANDED «"b"¦"a"» REF CHAR;`);
  rule("a brand makes a new type", "type-mismatch",
    `VAR a: REF CHAR; b: «¦BRANDED» REF CHAR := a;`);
  rule("traced and untraced references are unrelated", "type-mismatch",
    `VAR a: REFANY := NEW(«¦UNTRACED» REF CHAR);`);
  rule("NIL is every reference and procedure", "type-mismatch",
    `VAR a: ADDRESS := NIL; p: PROCEDURE () := NIL; t: «TEXT¦CHAR» := NIL;`);
  rule("parameter names are distinct", "redeclared",
    `TYPE T = PROCEDURE (a, «b¦a»: CHAR);`);
  rule("a result is not an open array", "open-array",
    `TYPE T = PROCEDURE (a: ARRAY OF CHAR): «REF¦» ARRAY OF CHAR;`);
  rule("a VAR parameter has no default", "misplaced",
    `TYPE T = PROCEDURE («READONLY¦VAR» a := 1);`);
  rule("a parameter's default is constant", "not-constant",
    `VAR v := 1; TYPE T = PROCEDURE (a := «1¦v»);`);
  rule("a parameter's default is a member of its type", "out-of-range",
    `TYPE T = PROCEDURE (a: CARDINAL := «0¦-1»);`);
  rule("a RAISES clause names exceptions", "wrong-kind",
    `EXCEPTION E; TYPE T = PROCEDURE () RAISES {«E¦T»};`);
  rule("covering ignores names and defaults, but not types", "signature",
    `PROCEDURE P(a: CHAR) = BEGIN END P; VAR p: PROCEDURE (b := «'b'¦1») := P;`);
  rule("covering needs the same modes", "signature",
    `PROCEDURE P(a: CHAR) = BEGIN END P; VAR p: PROCEDURE («VALUE¦READONLY» a: CHAR) := P;`);
  rule("covering needs as many parameters", "signature",
    `PROCEDURE P(a := 1) = BEGIN END P; VAR p: PROCEDURE («a := 1¦») := P;`);
  rule("covering needs the same result", "signature",
    `PROCEDURE P(): CARDINAL = BEGIN RETURN 0 END P; VAR p: PROCEDURE (): «CARDINAL¦INTEGER» := P;`);
  rule("covering allows no more exceptions", "signature",
    `EXCEPTION E; PROCEDURE P() RAISES {E} = BEGIN END P; VAR p: PROCEDURE () RAISES «ANY¦{}» := P;`);
});

// prettier-ignore
describe("objects", () => {
  rule("a supertype is an object type", "type-mismatch",
    `TYPE A = «OBJECT END¦REF CHAR»; B = ⚑A OBJECT END;`);
  rule("an opaque supertype is known to be an object type", "type-mismatch",
    `TYPE A <: «ROOT¦REFANY»; B = ⚑A OBJECT END;`);
  rule("fields and methods have distinct names", "redeclared",
    `TYPE T = OBJECT a: CHAR METHODS «b¦a»() END;`);
  rule("a name is not both declared and overridden", "redeclared",
    `TYPE A = OBJECT METHODS m() END; B = A OBJECT «n¦m»: CHAR OVERRIDES m := NIL END;`);
  rule("a method is overridden once", "redeclared",
    `TYPE A = OBJECT METHODS m(); n() END; B = A OBJECT OVERRIDES m := NIL; «n¦m» := NIL END;`);
  rule("an override names a method", "no-member",
    `TYPE A = OBJECT METHODS m() END; B = A OBJECT OVERRIDES «m¦n» := NIL END;`);
  rule("a field cannot be overridden", "wrong-kind",
    `TYPE A = OBJECT f: TEXT METHODS m() END; B = A OBJECT OVERRIDES «m¦f» := NIL END;`);
  rule("an untraced object has untraced fields", "unsafe",
    `TYPE T = UNTRACED ROOT OBJECT a: «CHAR¦TEXT» END;`);
  rule("a method is a procedure", "type-mismatch",
    `TYPE T = OBJECT METHODS m() := «NIL¦1» END;`);
  rule("a method is a constant", "not-constant",
    `PROCEDURE P(t: T) = BEGIN END P; VAR p := P; TYPE T = OBJECT METHODS m() := «P¦p» END;`);
  rule("a method is at the top level", "not-constant",
    `PROCEDURE Q(t: ROOT) = PROCEDURE P(t: ROOT) = BEGIN END P; TYPE T = OBJECT METHODS m() := «Q¦P» END; BEGIN END Q;`);
  rule("a method's first parameter is a supertype", "signature",
    `TYPE A = OBJECT METHODS m() END; AB = A OBJECT END; T = «AB¦A» OBJECT f: CHAR OVERRIDES m := P END; PROCEDURE P(ab: AB) = BEGIN END P;`);
  rule("a method's first parameter is a value", "signature",
    `TYPE T = OBJECT METHODS m() := ⚑P END; PROCEDURE P(«¦VAR» t: T) = BEGIN END P;`);
  rule("a method's other parameters are covered", "signature",
    `TYPE T = OBJECT METHODS m(a: «CHAR¦REAL») := P END; PROCEDURE P(t: T; c: CHAR) = BEGIN END P;`);
  rule("a supertype's method can be an override", "signature",
    `TYPE A = OBJECT METHODS m(); n(c: CHAR) END; B = A OBJECT OVERRIDES m := A.«m¦n» END;`);
  rule("a subtype's member masks the supertype's", "type-mismatch",
    `TYPE A = OBJECT f: CHAR END; B = A OBJECT f: REAL END; VAR b: B; c: CHAR := «NARROW(b, A)¦b».f;`);
  rule("overrides are part of an object type", "type-mismatch",
    `TYPE A = OBJECT METHODS m() END; PROCEDURE P(a: A) = BEGIN END P; VAR x: A OBJECT OVERRIDES m := P END; y: A OBJECT OVERRIDES m := «P¦NIL» END := x;`);
  rule("siblings are not assignable", "type-mismatch",
    `TYPE A = OBJECT END; B = A OBJECT b: CHAR END; C = A OBJECT c: CHAR END; VAR a: A; b: B; c: C := «a¦b»;`);
  rule("TEXT is a REFANY, and MUTEX a ROOT", "type-mismatch",
    `VAR r: REFANY := "t"; m: ROOT := «NEW(MUTEX)¦"t"»;`);
});

// prettier-ignore
describe("opaque types and revelations", () => {
  rule("an opaque type's supertype is a reference type", "type-mismatch",
    `TYPE T <: «ADDRESS¦INTEGER»;`);
  rule("only an opaque type is revealed", "revelation",
    `TYPE T «<:¦=» REFANY; REVEAL ⚑T = BRANDED REF CHAR;`);
  rule("a complete revelation is branded", "revelation",
    `TYPE T <: REFANY; REVEAL T = «BRANDED¦» REF CHAR;`);
  rule("a complete revelation is not a name", "revelation",
    `TYPE T <: REFANY; U = BRANDED REF CHAR; REVEAL T = «BRANDED REF U¦U»;`);
  rule("a complete revelation is a subtype of the declared one", "revelation",
    `TYPE T <: MUTEX; REVEAL T = «MUTEX¦ROOT» BRANDED OBJECT END;`);
  rule("and of the partial ones", "revelation",
    `TYPE T <: ROOT; REVEAL T <: MUTEX; T = «MUTEX¦ROOT» BRANDED OBJECT END;`);
  rule("and of those that it cannot see", "revelation",
    `INTERFACE I; TYPE T <: ROOT; END I. ---
     INTERFACE J; IMPORT I; REVEAL ⚑I.T <: MUTEX; END J. ---
     IMPORT I; REVEAL I.T = «MUTEX¦ROOT» BRANDED OBJECT END;`);
  rule("a partial revelation agrees with an imported complete one", "revelation",
    `INTERFACE I; TYPE T <: ROOT; REVEAL T = BRANDED OBJECT END; END I. ---
     INTERFACE J; IMPORT I; REVEAL I.T <: «REFANY¦OBJECT f: CHAR END»; END J.`);
  rule("there is one complete revelation", "revelation",
    `TYPE T <: REFANY; U <: REFANY; REVEAL T = BRANDED REF CHAR; «U¦T» = BRANDED REF CHAR;`);
  rule("in the whole program", "revelation",
    `INTERFACE I; TYPE T <: REFANY; U <: REFANY; END I. ---
     MODULE I; REVEAL T = BRANDED REF CHAR; BEGIN END I. ---
     IMPORT I; REVEAL I.«U¦T» = BRANDED REF CHAR;`);
  rule("partial revelations are ordered", "revelation",
    `TYPE T <: MUTEX; REVEAL T <: «MUTEX¦» OBJECT f: CHAR END;`);
  rule("also those of different imports", "revelation",
    `INTERFACE I; TYPE T <: ROOT; END I. ---
     INTERFACE A; IMPORT I; REVEAL I.T <: MUTEX; END A. ---
     INTERFACE B; IMPORT I; REVEAL I.T <: «MUTEX¦» OBJECT END; END B. ---
     INTERFACE ⚑C; IMPORT A, B; END C.`);
  rule("a partial revelation gives a reference type", "type-mismatch",
    `TYPE T <: REFANY; REVEAL T <: «ROOT¦CHAR»;`);
  rule("a revelation is at the top level", "misplaced",
    `TYPE T <: REFANY; PROCEDURE P() = «TYPE U¦REVEAL T» = BRANDED REF CHAR; BEGIN END P;`);
  rule("a revelation is seen only where it is imported", "no-member",
    `INTERFACE I; TYPE T <: ROOT; END I. ---
     INTERFACE Rep; IMPORT I; REVEAL I.T = BRANDED OBJECT f: CHAR END; END Rep. ---
     INTERFACE Via; IMPORT Rep; END Via. ---
     IMPORT I, «Rep¦Via»; VAR t: I.T; c := ⚑t.f;`);
  rule("FROM does not import revelations", "no-member",
    `INTERFACE I; TYPE T <: ROOT; REVEAL T = BRANDED OBJECT f: CHAR END; END I. ---
     «IMPORT I;¦» FROM I IMPORT T; VAR t: T; c := ⚑t.f;`);
  rule("a partial revelation lets an object be locked", "type-mismatch",
    `TYPE T <: ROOT; REVEAL T <: «MUTEX¦REFANY»; VAR t: T; BEGIN LOCK ⚑t DO END`);
});

// prettier-ignore
describe("recursive declarations", () => {
  rule("a record holds itself only through a REF", "recursion",
    `TYPE T = RECORD next: «REF¦» T END;`);
  rule("an array likewise, through PROCEDURE", "recursion",
    `TYPE T = ARRAY CHAR OF «PROCEDURE (t: T)¦T»;`);
  rule("an object does not extend itself", "recursion",
    `TYPE T = «ROOT¦T» OBJECT next: T METHODS m(): T END;`);
  rule("names do not go in a circle", "recursion",
    `TYPE A = B; B = «REF¦» A;`);
  rule("a constant does not need itself", "recursion",
    `CONST N = «BYTESIZE(REF ARRAY [0 .. N] OF REAL)¦N + 1»;`);
  rule("a type does not need its own size", "recursion",
    `TYPE A = RECORD b: B END; B = ARRAY [1 .. BYTESIZE(«REF¦» A)] OF CHAR;`);
  rule("a variable's type does not need the variable", "recursion",
    `VAR v: «REF¦» ARRAY [0 .. BYTESIZE(v)] OF CHAR;`);
  rule("an initial value may use the variable, but its type may not", "recursion",
    `VAR n := «BITSIZE(n) + 1¦n»; z := LAST([0 .. BITSIZE(z)]); o := NEW(OBJECT me: ROOT END, me := o);`);
  rule("nor through a result type", "recursion",
    `VAR v := P(); PROCEDURE P(): ARRAY [0 .. «1¦LAST(v)»] OF CHAR = BEGIN RETURN v END P;`);
  rule("a method is not its own default", "recursion",
    `EXCEPTION E(PROCEDURE () RAISES {E}); TYPE U = OBJECT METHODS m() := «NIL¦U.m» END;`);
  rule("a revelation does not extend its own type", "recursion",
    `TYPE T <: ROOT; REVEAL T <: T; T = «¦T» BRANDED OBJECT END;`);
  rule("nor do two extend each other", "recursion",
    `TYPE V <: ROOT; W <: ROOT; REVEAL V = W BRANDED OBJECT END; W = «¦V» BRANDED OBJECT END;`);
  rule("an opaque type is not its own supertype", "recursion",
    `TYPE T <: «ROOT¦T» OBJECT END;`);
  rule("recursive types are equal if their expansions are", "type-mismatch",
    `TYPE A = REF RECORD n: A END; B = REF RECORD n: REF RECORD «n¦m»: B END END; VAR a: A; b: B := ⚑a;`);
});
