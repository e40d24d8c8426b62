(* The type "BOOLEAN", as an argument for generics. *)

INTERFACE Boolean;

IMPORT Word;

TYPE T = BOOLEAN;

CONST Brand = "Boolean";

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Word.T;
(* The type's own equality and order, and a hash that agrees with them. *)

END Boolean.
