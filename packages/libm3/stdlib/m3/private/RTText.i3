(* Work on texts and buffers that JavaScript does faster. *)

<*EXTERNAL "@m3ts/stdlib/bindings#text*"*>
INTERFACE RTText;

PROCEDURE Store(VAR a: ARRAY OF CHAR; at: CARDINAL; t: TEXT; start, n: CARDINAL);
(* Copy "Text.Sub(t, start, n)" into "a", from "a[at]" on. *)

PROCEDURE Find(t, sub: TEXT; start: CARDINAL): INTEGER;
(* Return the first position from "start" on at which "t" has "sub", or -1. *)

PROCEDURE Lower(t: TEXT): TEXT;
(* Return "t" with its ASCII capitals made small. *)

PROCEDURE FindAtom(t: TEXT): REFANY;
PROCEDURE EnterAtom(t: TEXT; atom: REFANY);
(* The program's table of atoms. *)

END RTText.
