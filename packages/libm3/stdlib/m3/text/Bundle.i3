(* A bundle is a set of named texts that is built into a program.

   In an m3makefile, "resource" names the files to include and "bundle"
   generates an interface whose procedure "Get" returns them. *)

INTERFACE Bundle;

TYPE T <: REFANY;

PROCEDURE Get(bundle: T; element: TEXT): TEXT;
(* Return the text called "element", or "NIL" if there is none. *)

PROCEDURE EltNames(bundle: T): REF ARRAY OF TEXT;
(* Return the names of all the texts. *)

END Bundle.
