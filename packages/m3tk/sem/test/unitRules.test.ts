// The rules for declarations, units, generics and safety.
import { describe } from "vitest";
import { rule } from "./support.ts";

// prettier-ignore
describe("declarations", () => {
  rule("a name is declared", "undeclared",
    `VAR v := «w¦x»; w := 1;`);
  rule("a block declares a name once", "redeclared",
    `VAR v: CHAR; CONST «w¦v» = 1; BEGIN VAR v: REAL; BEGIN END (*block*)`);
  rule("parameters and locals share a scope", "redeclared",
    `PROCEDURE P(a: CHAR) = VAR «b¦a»: CHAR; BEGIN END P;`);
  rule("a signature is outside its procedure's scope", "undeclared",
    `TYPE T = CHAR; PROCEDURE P(T: T; u: «CHAR¦U») = TYPE U = REAL; BEGIN END P;`);
  rule("even in an interface", "wrong-kind",
    `INTERFACE J; TYPE T = CHAR; END J. ---
     INTERFACE I; IMPORT J; PROCEDURE P(J: «J.T¦J»); END I.`);
  rule("a reserved identifier is not declared", "redeclared",
    `TYPE R = RECORD MAX: CHAR END; VAR «Max¦MAX»: CHAR;`);
  rule("a type is named by a type's name", "wrong-kind",
    `CONST C = 1; TYPE T = CHAR; VAR v: «T¦C»;`);
  rule("a type is not a value", "wrong-kind",
    `VAR v := «FIRST(CHAR)¦CHAR»;`);
  rule("a constant's value is constant", "not-constant",
    `VAR v := 1; CONST C = «BITSIZE(v)¦v» + 1;`);
  rule("a constant's value has its type", "type-mismatch",
    `CONST C: CHAR = «'c'¦"c"»;`);
  rule("a constant's type contains its value", "out-of-range",
    `CONST C: [1 .. 5] = «5¦6»;`);
  rule("also for an array", "out-of-range",
    `CONST C: ARRAY BOOLEAN OF CHAR = ARRAY OF CHAR{'a', 'b'«¦, 'c'»};`);
  rule("an initial value is assignable", "type-mismatch",
    `VAR a, b: CHAR := «'c'¦1»;`);
  rule("an exception's argument is not an open array", "open-array",
    `EXCEPTION E(«REF¦» ARRAY OF CHAR);`);
  rule("an exception is declared at the top level", "misplaced",
    `PROCEDURE P() = «VAR e: CHAR¦EXCEPTION E»; BEGIN END P;`);
  rule("an interface has no procedure body", "misplaced",
    `INTERFACE I; PROCEDURE P() «¦= BEGIN END P»; END I.`);
  rule("a module has no procedure without one", "syntax",
    `PROCEDURE P() «= BEGIN END P¦»; VAR v: CHAR;`);
  rule("an initial value in an interface is constant", "not-constant",
    `INTERFACE I; VAR a := 1; b := «1¦a»; END I.`);
  rule("only an interface has EXTERNAL declarations", "external",
    `«¦<*EXTERNAL*>» VAR v: CHAR;`);
  rule("an EXTERNAL variable has no initial value", "external",
    `INTERFACE I; <*EXTERNAL*> VAR v: CHAR «¦:= 'v'»; END I.`);
});

// prettier-ignore
describe("imports", () => {
  rule("an imported interface exists", "unit-not-found",
    `IMPORT «Word¦Ward AS Word»; VAR v: Word.T := Word.Not(1);`);
  rule("AS hides the global name", "undeclared",
    `IMPORT Word AS W; VAR v: «W¦Word».T;`);
  rule("a qualified name is declared in the interface", "no-member",
    `IMPORT Word; VAR v: Word.«T¦U»;`);
  rule("what an interface imports is not in it", "no-member",
    `INTERFACE I; FROM Word IMPORT T; TYPE U = T; END I. ---
     IMPORT I; VAR v: I.«U¦T»;`);
  rule("nor are the predeclared names", "no-member",
    `IMPORT Word; VAR v: Word.«T¦INTEGER»;`);
  rule("FROM names what is declared", "no-member",
    `FROM Word IMPORT «T¦U»;`);
  rule("FROM takes a local name first", "no-member",
    `INTERFACE I; CONST C = 1; END I. ---
     IMPORT I AS Word, Word AS I; FROM I IMPORT «T¦C»;`);
  rule("a local name is imported once", "redeclared",
    `IMPORT Word AS A, Word AS «B¦A»;`);
  rule("an imported name is not declared again", "redeclared",
    `FROM Word IMPORT T; TYPE «U¦T» = CHAR;`);
  rule("an interface is not a value", "wrong-kind",
    `IMPORT Word; CONST C = Word«.Not¦»;`);
  rule("only an interface qualifies a type", "wrong-kind",
    `IMPORT Word; VAR w: CHAR; v: «Word¦w».T;`);
  rule("interfaces do not import each other", "import-cycle",
    `INTERFACE A; IMPORT B; END A. ---
     INTERFACE B; IMPORT «Word¦A»; END B.`);
});

// prettier-ignore
describe("modules", () => {
  rule("a module exports an interface that exists", "unit-not-found",
    `INTERFACE I; CONST C = 1; END I. ---
     MODULE M «EXPORTS I¦»; BEGIN EVAL C END M.`);
  rule("exports are distinct", "redeclared",
    `MODULE M EXPORTS Main, «Word¦Main»; BEGIN END M.`);
  rule("exported interfaces share no name", "redeclared",
    `INTERFACE I; TYPE «U¦T» = CHAR; END I. ---
     MODULE M EXPORTS I, ⚑Word; BEGIN END M.`);
  rule("only a procedure is declared again", "redeclared",
    `INTERFACE I; VAR v: CHAR; END I. ---
     MODULE I; VAR «w¦v»: CHAR; BEGIN END I.`);
  rule("an exported name is not imported too", "redeclared",
    `INTERFACE I; PROCEDURE X(); END I. ---
     MODULE I; «IMPORT I¦FROM I IMPORT X»; PROCEDURE X() = BEGIN END X; BEGIN END I.`);
  rule("what an exported interface imports is not visible", "undeclared",
    `INTERFACE I; IMPORT Word; END I. ---
     MODULE I; «IMPORT Word;¦» VAR v: ⚑Word.T; BEGIN END I.`);
  rule("the interface's signature covers the module's", "signature",
    `INTERFACE I; EXCEPTION E; PROCEDURE P(a: CHAR) «RAISES {E}¦»; END I. ---
     MODULE I; PROCEDURE ⚑P(b: CHAR) RAISES {E} = BEGIN END P; BEGIN END I.`);
  rule("inside, the module's keywords count", "arguments",
    `INTERFACE I; PROCEDURE P(a: CHAR); END I. ---
     MODULE I; IMPORT I; PROCEDURE P(b: CHAR) = BEGIN I.P(a := b); P(«b¦a» := b) END P; BEGIN END I.`);
  rule("a procedure has one body", "redeclared",
    `INTERFACE I; PROCEDURE P(); END I. ---
     MODULE I; PROCEDURE P() = BEGIN END P; BEGIN END I. ---
     MODULE M EXPORTS «Main¦I»; PROCEDURE ⚑P() = BEGIN END P; BEGIN END M.`);
});

// prettier-ignore
describe("generics", () => {
  rule("the generic exists", "unit-not-found",
    `GENERIC INTERFACE G(); END G. ---
     INTERFACE I = «G¦H»() END I.`);
  rule("an instance has an actual for each formal", "generic-actuals",
    `GENERIC INTERFACE G(A, B); TYPE T = B.T; END G. ---
     INTERFACE I = G(Word«, Word¦») END I.`);
  rule("an actual is an interface", "unit-not-found",
    `GENERIC INTERFACE G(A); TYPE T = A.T; END G. ---
     INTERFACE I = G(«Word¦G») END I.`);
  rule("an instance is checked, and a generic is not", "open-array",
    `GENERIC MODULE G(Elem); FROM Elem IMPORT T; VAR v: ⚑T; BEGIN END G. ---
     INTERFACE S; TYPE T = ARRAY «CHAR¦» OF CHAR; END S. ---
     MODULE M EXPORTS Main = G(S) END M.`);
  rule("each instance has its own opaque types", "type-mismatch",
    `GENERIC INTERFACE G(); TYPE T <: ROOT; U = REF CHAR; END G. ---
     INTERFACE A = G() END A. ---
     INTERFACE B = G() END B. ---
     IMPORT A, B; VAR a: A.T; u: A.U; v: B.U := u; b: «A¦B».T := a;`);
});

// prettier-ignore
describe("safety", () => {
  rule("a safe unit imports no unsafe interface", "unsafe",
    `UNSAFE INTERFACE U; END U. ---
     «UNSAFE¦» INTERFACE I; IMPORT ⚑U; END I.`);
  rule("a safe module exports no unsafe interface", "unsafe",
    `UNSAFE INTERFACE U; END U. ---
     «UNSAFE¦» MODULE U; BEGIN END U.`);
  rule("ADR is unsafe", "unsafe",
    `«UNSAFE ¦»VAR v: CHAR; a := ⚑ADR(v);`);
  rule("LOOPHOLE is unsafe", "unsafe",
    `«UNSAFE ¦»VAR c := ⚑LOOPHOLE(TRUE, CHAR);`);
  rule("DISPOSE is unsafe", "unsafe",
    `«UNSAFE ¦»VAR r: REF CHAR; BEGIN ⚑DISPOSE(r)`);
  rule("address arithmetic is unsafe", "unsafe",
    `«UNSAFE ¦»VAR a: ADDRESS; b: ADDRESS := ⚑a + 1;`);
  rule("a difference of addresses is unsafe", "unsafe",
    `«UNSAFE ¦»VAR a: ADDRESS; n: INTEGER := ⚑a - a;`);
  rule("ordering addresses is unsafe", "unsafe",
    `«UNSAFE ¦»VAR a: ADDRESS; b := ⚑a < a;`);
  rule("INC of an address is unsafe", "unsafe",
    `«UNSAFE ¦»VAR a: ADDRESS; BEGIN ⚑INC(a, 4)`);
  rule("narrowing an ADDRESS is unsafe", "unsafe",
    `«UNSAFE ¦»VAR a: ADDRESS; r: UNTRACED REF CHAR := ⚑a;`);
  rule("a traced referent of an untraced reference is unsafe", "unsafe",
    `«UNSAFE ¦»TYPE T = ⚑UNTRACED REF TEXT;`);
  rule("ADR takes a variable", "wrong-kind",
    `UNSAFE PROCEDURE P(READONLY v: CHAR) = BEGIN EVAL ADR(«v¦'v'») END P;`);
  rule("LOOPHOLE keeps the size", "layout",
    `UNSAFE VAR r := LOOPHOLE(1, «LONGREAL¦REAL»);`);
  rule("LOOPHOLE to an open array comes out even", "layout",
    `UNSAFE VAR r := 1.0; n := NUMBER(LOOPHOLE(r, ARRAY OF «CHAR¦INTEGER»));`);
  rule("LOOPHOLE is writable if its operand is", "not-writable",
    `UNSAFE VAR v := 'v'; BEGIN LOOPHOLE(«v¦'v'», BOOLEAN) := TRUE`);
  rule("DISPOSE takes a particular reference type", "type-mismatch",
    `UNSAFE VAR r: «UNTRACED ROOT¦ADDRESS»; BEGIN ⚑DISPOSE(r)`);
});
