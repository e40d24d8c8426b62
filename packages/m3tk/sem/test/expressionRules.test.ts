// The rules for expressions.
import { describe } from "vitest";
import { rule } from "./support.ts";

// prettier-ignore
describe("designators", () => {
  rule("only a REF is dereferenced", "type-mismatch",
    `VAR r: «REF CHAR¦REFANY»; c := ⚑r^;`);
  rule("an object is not dereferenced", "type-mismatch",
    `VAR r: «REF RECORD¦OBJECT» END; c := ⚑r^;`);
  rule("an opaque type is dereferenced where it is revealed", "type-mismatch",
    `TYPE T <: REFANY; «REVEAL T = BRANDED REF CHAR;¦» VAR r: T; c := ⚑r^;`);
  rule("only an array is subscripted", "type-mismatch",
    `VAR a: «REF ARRAY OF CHAR¦TEXT»; c := ⚑a[0];`);
  rule("a subscript is assignable to the index type", "type-mismatch",
    `VAR a: ARRAY CHAR OF CHAR; c := a[«'a'¦1»];`);
  rule("an open array's subscript is an INTEGER", "type-mismatch",
    `VAR a: REF ARRAY OF CHAR; c := a[«1¦1L»];`);
  rule("there are no more subscripts than dimensions", "type-mismatch",
    `VAR a: ARRAY CHAR, CHAR OF CHAR; c := a['a', 'b'«¦, 'c'»];`);
  rule("a record has the field", "no-member",
    `VAR r: REF RECORD f: CHAR END; c := r.«f¦g»;`);
  rule("an enumeration has the element", "no-member",
    `TYPE E = {A}; CONST C = E.«A¦B»;`);
  rule("T.m names a method", "wrong-kind",
    `TYPE T = OBJECT f: CHAR METHODS m() END; CONST C = T.«m¦f»;`);
  rule("SUBARRAY takes an array", "type-mismatch",
    `VAR a: REF ARRAY OF CHAR; BEGIN SUBARRAY(«a^¦a», 0, 1) := a^`);
  rule("SUBARRAY takes cardinals", "type-mismatch",
    `VAR a: ARRAY CHAR OF CHAR; BEGIN EVAL SUBARRAY(a, «0¦'a'», 1)`);
  rule("SUBARRAY is writable if its array is", "not-writable",
    `PROCEDURE P(«VAR¦READONLY» a: ARRAY OF CHAR) = BEGIN SUBARRAY(a, 0, 1) := a END P;`);
});

// prettier-ignore
describe("literals", () => {
  rule("an INTEGER is at most LAST(INTEGER)", "out-of-range",
    `CONST C = ⚑922337203685477580«7¦8»;`);
  rule("a based INTEGER fits a word", "out-of-range",
    `CONST C = ⚑16_«¦1»FFFFFFFFFFFFFFFF;`);
  rule("a LONGINT is at most LAST(LONGINT)", "out-of-range",
    `CONST C = ⚑922337203685477580«7¦8»L;`);
  rule("a REAL is finite", "out-of-range",
    `CONST C = ⚑1.0E«38¦39»;`);
  rule("an EXTENDED is within its range", "out-of-range",
    `CONST C = ⚑1.«1¦2»X4932;`);
});

// prettier-ignore
describe("constructors", () => {
  rule("the type is a set, array or record", "type-mismatch",
    `TYPE T = «SET OF CHAR¦CHAR»; CONST C = ⚑T{};`);
  rule("a set's elements are assignable", "type-mismatch",
    `CONST C = SET OF CHAR{'a' .. «'z'¦26»};`);
  rule("only a set has ranges", "arguments",
    `CONST C = «SET¦ARRAY» OF CHAR{'a' .. 'z'};`);
  rule("only a record has keywords", "arguments",
    `CONST C = «RECORD a: CHAR END¦ARRAY OF CHAR»{a := 'a'};`);
  rule("an array's elements are assignable", "type-mismatch",
    `CONST C = ARRAY OF CHAR{'a', «'b'¦"b"»};`);
  rule("a fixed array gets enough elements", "arguments",
    `CONST C = ARRAY [1 .. 3] OF CHAR{'a'«, ..¦»};`);
  rule("and not too many", "arguments",
    `CONST C = ARRAY BOOLEAN OF CHAR{'a', 'b'«¦, 'c'», ..};`);
  rule("a record's fields are all bound", "arguments",
    `TYPE R = RECORD a: CHAR; b := 1 END; CONST C = R{«'a'¦b := 2»};`);
  rule("a record's values are assignable", "type-mismatch",
    `TYPE R = RECORD a: CHAR; b := 1 END; CONST C = R{b := «2¦'b'», a := 'a'};`);
});

// prettier-ignore
describe("NEW", () => {
  rule("takes a type", "wrong-kind",
    `VAR r: REF CHAR; s := NEW(«REF CHAR¦r»);`);
  rule("takes a reference type", "type-mismatch",
    `VAR r := NEW(«REF¦» CHAR);`);
  rule("other than REFANY, ADDRESS and NULL", "type-mismatch",
    `VAR r := NEW(«ROOT¦REFANY»);`);
  rule("whose referent is not empty", "empty-type",
    `VAR r := NEW(REF [1 .. «1¦0»]);`);
  rule("an opaque type is known to be an object", "type-mismatch",
    `TYPE T <: «ROOT¦REFANY»; VAR r := ⚑NEW(T);`);
  rule("takes a length for each open dimension", "arguments",
    `VAR r := NEW(REF ARRAY OF ARRAY OF ARRAY CHAR OF CHAR, 1«, 2¦»);`);
  rule("a length is an integer", "type-mismatch",
    `VAR r := NEW(REF ARRAY OF CHAR, «1¦'1'»);`);
  rule("other referents take no arguments", "arguments",
    `VAR r := NEW(REF CHAR«¦, 'c'»);`);
  rule("bindings have keywords", "arguments",
    `VAR r := NEW(REF RECORD a: CHAR END, «a :=¦» 'a');`);
  rule("a binding names a member", "no-member",
    `VAR r := NEW(OBJECT a: CHAR END, «a¦b» := 'a');`);
  rule("a member is bound once", "arguments",
    `VAR r := NEW(OBJECT a, b: CHAR END, a := 'a', «b¦a» := 'b');`);
  rule("a field's value is assignable", "type-mismatch",
    `VAR r := NEW(OBJECT a: CHAR END, a := «'a'¦1»);`);
  rule("a method's procedure fits", "signature",
    `TYPE T = OBJECT METHODS m(); n(c: CHAR) END; PROCEDURE P(t: T) = BEGIN END P; VAR r := NEW(T, «m¦n» := P);`);
});

// prettier-ignore
describe("operators", () => {
  rule("a sign takes a number", "type-mismatch",
    `CONST C = -«1.0¦'1'»;`);
  rule("arithmetic takes one type", "type-mismatch",
    `CONST C = 1.0 + «1.0¦1»;`);
  rule("/ takes floats or sets", "type-mismatch",
    `CONST C = 4 «DIV¦/» 2;`);
  rule("DIV takes integers, and MOD floats too", "type-mismatch",
    `CONST C = 4.0 «MOD¦DIV» 2.0;`);
  rule("sets in an operation have one type", "type-mismatch",
    `CONST C = SET OF CHAR{} / SET OF «CHAR¦BOOLEAN»{};`);
  rule("enumerations have no arithmetic", "type-mismatch",
    `CONST C = «ORD('a')¦'a'» + 1;`);
  rule("= takes assignable types", "type-mismatch",
    `VAR t: TEXT; b := t = «NIL¦NEW(REF CHAR)»;`);
  rule("< takes ordinals, floats or sets", "type-mismatch",
    `VAR t: «SET OF CHAR¦TEXT»; b := ⚑t < t;`);
  rule("< takes one type", "type-mismatch",
    `CONST C = 1 < «2¦2.0»;`);
  rule("IN takes a set", "type-mismatch",
    `CONST C = 'a' IN «SET¦ARRAY» OF CHAR{'a'};`);
  rule("IN takes the set's base type, but any value of it", "type-mismatch",
    `CONST C = «99¦'a'» IN SET OF [0 .. 9]{};`);
  rule("NOT takes a BOOLEAN", "type-mismatch",
    `CONST C = NOT «TRUE¦1»;`);
  rule("AND and OR take BOOLEANs", "type-mismatch",
    `CONST C = TRUE AND «FALSE¦0» OR TRUE;`);
  rule("& takes texts", "type-mismatch",
    `CONST C = "a" & «"b"¦'b'»;`);
});

// prettier-ignore
describe("built-ins", () => {
  rule("can only be called", "wrong-kind",
    `CONST C = ABS«(1)¦»;`);
  rule("take no keywords", "arguments",
    `CONST C = ABS(«¦x :=» 1);`);
  rule("take so many arguments", "arguments",
    `CONST C = MAX(1«, 2¦»);`);
  rule("ABS takes a number", "type-mismatch",
    `CONST C = ABS(«-1L¦TRUE»);`);
  rule("FLOAT takes a number", "type-mismatch",
    `CONST C = FLOAT(«1¦'1'»);`);
  rule("FLOAT gives a floating-point type", "type-mismatch",
    `CONST C = FLOAT(1.0, «EXTENDED¦INTEGER»);`);
  rule("ROUND takes a float", "type-mismatch",
    `CONST C = ROUND(«1.0¦1»);`);
  rule("FLOOR gives an integer type", "type-mismatch",
    `CONST C = FLOOR(1.0, «LONGINT¦REAL»);`);
  rule("MAX takes ordinals or floats", "type-mismatch",
    `CONST C = MAX(«'a', 'b'¦"a", "b"»);`);
  rule("MIN takes one base type", "type-mismatch",
    `CONST C = MIN(1, «2¦2.0»);`);
  rule("ORD takes an ordinal", "type-mismatch",
    `CONST C = ORD(«TRUE¦1.0»);`);
  rule("VAL takes an integer", "type-mismatch",
    `CONST C = VAL(«1L¦TRUE», CHAR);`);
  rule("VAL gives an ordinal type", "type-mismatch",
    `CONST C = VAL(1, «LONGINT¦REAL»);`);
  rule("NUMBER takes no floating-point type", "type-mismatch",
    `CONST C = «LAST¦NUMBER»(REAL);`);
  rule("LAST takes an array, but no other value", "type-mismatch",
    `VAR v: «ARRAY CHAR OF¦» CHAR; CONST C = ⚑LAST(v);`);
  rule("FIRST takes no open array type", "type-mismatch",
    `CONST C = FIRST(ARRAY «CHAR¦» OF CHAR);`);
  rule("FIRST takes no empty enumeration", "empty-type",
    `CONST C = FIRST(«[1 .. 0]¦{}»);`);
  rule("BITSIZE takes a variable or a type", "wrong-kind",
    `VAR v := 1; CONST C = BITSIZE(«v¦1»);`);
  rule("BYTESIZE takes no open array type", "open-array",
    `CONST C = BYTESIZE(ARRAY «CHAR¦» OF CHAR);`);
  rule("NARROW takes an object or traced type", "type-mismatch",
    `VAR r := NARROW(NIL, UNTRACED «ROOT¦REF CHAR»);`);
  rule("ISTYPE takes an assignable value", "type-mismatch",
    `VAR b := ISTYPE("t", «REFANY¦MUTEX»);`);
  rule("TYPECODE takes no REFANY as a type", "type-mismatch",
    `VAR r: REFANY; n := TYPECODE(«r¦REFANY») + TYPECODE(NULL);`);
  rule("TYPECODE takes no untraced REF", "type-mismatch",
    `VAR n := TYPECODE(UNTRACED «ROOT¦REF CHAR»);`);
});

// prettier-ignore
describe("constant expressions", () => {
  rule("apply only the procedures of Word", "not-constant",
    `IMPORT Word; PROCEDURE Not(x: INTEGER): INTEGER = BEGIN RETURN x END Not; CONST C = «Word.¦»Not(1);`);
  rule("do not allocate", "not-constant",
    `CONST C: REFANY = «NIL¦NEW(REF CHAR)»;`);
  rule("do not narrow", "not-constant",
    `CONST C: TEXT = «"t"¦NARROW("t", TEXT)»;`);
  rule("have no type codes", "not-constant",
    `CONST C = «BITSIZE¦TYPECODE»(TEXT);`);
  rule("have no subarrays", "not-constant",
    `CONST A = ARRAY OF CHAR{'a'}; C = «A¦SUBARRAY(A, 0, 1)»;`);
  rule("have no loopholes", "not-constant",
    `UNSAFE CONST C = «VAL(1, CHAR)¦LOOPHOLE(TRUE, CHAR)»;`);
  rule("measure no open array variable", "not-constant",
    `PROCEDURE P(a: ARRAY «CHAR¦» OF CHAR) = CONST C = NUMBER(a); BEGIN END P;`);
  rule("name no local procedure", "not-constant",
    `PROCEDURE P() = PROCEDURE Q() = BEGIN END Q; CONST C = «P¦Q»; BEGIN END P;`);
  rule("do not overflow", "out-of-range",
    `CONST C = LAST(INTEGER) «-¦+» 1;`);
  rule("do not divide by zero", "out-of-range",
    `CONST C = 1 DIV «1¦0»;`);
  rule("stay inside an array", "out-of-range",
    `CONST A = ARRAY OF CHAR{'a'}; C = A[«0¦1»];`);
  rule("stay inside an ordinal type", "out-of-range",
    `CONST C = VAL(«255¦256», CHAR);`);
  rule("take nothing from a constructor that fails", "out-of-range",
    `CONST A = ARRAY OF [0 .. 9]{«9¦10»}; TYPE T = [0 .. ⚑A[0]];`);
});

rule(
  "an opaque type has no referent, whatever its supertype",
  "type-mismatch",
  "TYPE T «=¦<:» REF INTEGER; VAR t: T; n := ⚑t^;",
);
