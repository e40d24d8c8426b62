(* An "INTEGER" seen as 64 bits, or as a number with no sign. *)

INTERFACE Word = GenWord(WordRep) END Word.
