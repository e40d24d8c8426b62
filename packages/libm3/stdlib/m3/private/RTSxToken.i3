(* The notation for symbolic expressions other than lists. *)

<*EXTERNAL "@m3ts/stdlib/bindings#sxToken*"*>
INTERFACE RTSxToken;

IMPORT Sx;

TYPE
  Kind = {Text, Atom, Char, Int, Real, LongReal, Extended, Error};
  T = RECORD kind: Kind; text := ""; int := 0; float := 0.0D0; length := 0 END;
(* A "Char" has its code in "int", and an "Error" its reason in "text". *)

PROCEDURE Read(ahead: TEXT; final: BOOLEAN; delim: CHAR): T;
(* Read the token that begins "ahead", in a list that ends at "delim". Its
   "length" is -1 if that depends on what follows, and "final" is not set. *)

PROCEDURE Spell(READONLY token: T): TEXT RAISES {Sx.PrintError};

END RTSxToken.
