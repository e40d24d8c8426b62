(* The grammars of "Lex", applied to the front of a text. *)

<*EXTERNAL "@m3ts/stdlib/bindings#lex*"*>
INTERFACE RTLex;

TYPE Grammar = {Bool, Int, Unsigned, Float};

PROCEDURE Extent(g: Grammar; base: [2 .. 16]; t: TEXT): CARDINAL;
(* Return the length of the longest prefix of "t" that could begin a "g". *)

END RTLex.
