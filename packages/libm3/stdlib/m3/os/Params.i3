(* The words of the command line. Word 0 is the program's own name. Words
   that begin with "@M3" are meant for the runtime, and are left out. *)

INTERFACE Params;

VAR (*CONST*) Count: CARDINAL;
(* How many words there are. *)

PROCEDURE Get(n: CARDINAL): TEXT;
(* Return word "n". It is a checked runtime error unless "n < Count". *)

END Params.
