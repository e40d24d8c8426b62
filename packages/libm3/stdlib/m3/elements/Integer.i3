(* The type "INTEGER", as an argument for generics. *)

INTERFACE Integer;

IMPORT Word;

TYPE T = INTEGER;

CONST Brand = "Integer";

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Word.T;
(* The type's own equality and order, and a hash that agrees with them. *)

END Integer.
