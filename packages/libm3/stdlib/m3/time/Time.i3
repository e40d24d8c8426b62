(* A time is a number of seconds since the start of 1970, UTC. "Date" turns
   one into a calendar date. *)

INTERFACE Time;

TYPE T = LONGREAL;

<*EXTERNAL "@m3ts/stdlib/bindings#timeNow"*>
PROCEDURE Now(): T;
(* Read the clock. *)

VAR (*CONST*) Grain: LONGREAL := 0.001D0;
(* The smallest step that the clock takes, in seconds. *)

END Time.
