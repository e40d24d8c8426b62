(* The type "WIDECHAR", as an argument for generics. *)

INTERFACE WideChar;

IMPORT Word;

TYPE T = WIDECHAR;

CONST Brand = "WideChar";

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Word.T;
(* The type's own equality and order, and a hash that agrees with them. *)

END WideChar.
