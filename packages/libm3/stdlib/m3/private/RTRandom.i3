(* The generator behind "Random.Default". *)

<*EXTERNAL "@m3ts/stdlib/bindings#random*"*>
INTERFACE RTRandom;

PROCEDURE Seed(fixed: BOOLEAN): ADDRESS;

PROCEDURE Integer(state: ADDRESS; min, max: INTEGER): INTEGER;

PROCEDURE Fraction(state: ADDRESS): LONGREAL;
(* At least zero, and less than one. *)

END RTRandom.
