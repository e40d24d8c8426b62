(* The argument that makes "Word" from "GenWord". *)

INTERFACE WordRep;

TYPE T = INTEGER;

END WordRep.
