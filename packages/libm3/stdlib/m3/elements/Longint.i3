(* The type "LONGINT", as an argument for generics. *)

INTERFACE Longint;

IMPORT Long;

TYPE T = LONGINT;

CONST Brand = "Longint";

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Long.T;
(* The type's own equality and order, and a hash that agrees with them. *)

END Longint.
