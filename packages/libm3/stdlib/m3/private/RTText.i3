(* Work on texts and buffers that JavaScript does faster. *)

<*EXTERNAL "@m3ts/stdlib/bindings#text*"*>
INTERFACE RTText;

PROCEDURE Store(VAR a: ARRAY OF CHAR; at: CARDINAL; t: TEXT; start, n: CARDINAL);
(* Copy "Text.Sub(t, start, n)" into "a", from "a[at]" on. *)

PROCEDURE FindAtom(t: TEXT): REFANY;
PROCEDURE EnterAtom(t: TEXT; atom: REFANY);
(* The program's table of atoms. *)

END RTText.
