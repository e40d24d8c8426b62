(* The argument that makes "Long" from "GenWord". *)

INTERFACE LongRep;

TYPE T = LONGINT;

END LongRep.
