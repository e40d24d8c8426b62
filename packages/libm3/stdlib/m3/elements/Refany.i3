(* The type "REFANY", as an argument for generics. *)

INTERFACE Refany;

IMPORT Word;

TYPE T = REFANY;

CONST Brand = "Refany";

PROCEDURE Equal(r1, r2: T): BOOLEAN;
(* Return whether "r1" and "r2" are one reference. *)

PROCEDURE Compare(r1, r2: T): [-1 .. 1];
PROCEDURE Hash(r: T): Word.T;
(* References have no order or hash, so a call is a checked runtime error. To
   use them as keys, override the table's "keyHash" or "keyCompare". *)

END Refany.
