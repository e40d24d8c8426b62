(* A "LONGINT" seen as 64 bits, or as a number with no sign. *)

INTERFACE Long = GenWord(LongRep) END Long.
