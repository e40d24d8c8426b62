(* The environment variables with which the program started. *)

INTERFACE Env;

PROCEDURE Get(nm: TEXT): TEXT;
(* Return the value of the variable "nm", or "NIL" if it is not set. *)

VAR (*CONST*) Count: CARDINAL;
(* How many variables are set. *)

PROCEDURE GetNth(n: CARDINAL; VAR (*OUT*) nm, val: TEXT);
(* Get the name and value of one of them. It is a checked runtime error
   unless "n < Count". *)

END Env.
