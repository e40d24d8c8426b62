(* An atom stands for a text. There is one atom for each spelling, so atoms
   are compared with "=", in constant time. *)

INTERFACE Atom;

TYPE T <: REFANY;

CONST Brand = "Atom-1.0";

PROCEDURE FromText(t: TEXT): T;
(* Return the atom spelled "t". *)

PROCEDURE ToText(a: T): TEXT;
(* Return the spelling of "a". *)

PROCEDURE Equal(a1, a2: T): BOOLEAN;
(* Return whether "a1" and "a2" are one atom. *)

PROCEDURE Hash(a: T): INTEGER;
(* Return a number that depends only on the spelling of "a". *)

PROCEDURE Compare(a1, a2: T): [-1 .. 1];
(* Atoms have no order, so a call is a checked runtime error. The procedure
   lets "Atom" instantiate generics whose clients supply an order. *)

END Atom.
