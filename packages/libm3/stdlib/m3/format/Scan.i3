(* Turning a whole text into a value.

   Each procedure accepts what its namesake in "Lex" reads, with any
   "Lex.Blanks" around it, and raises "Lex.Error" for any other text. *)

<*EXTERNAL "@m3ts/stdlib/bindings#scan*"*>
INTERFACE Scan;

IMPORT FloatMode, Lex, Long, Word;

PROCEDURE Bool(txt: TEXT): BOOLEAN RAISES {Lex.Error};
(* Return the truth value that "txt" names. *)

PROCEDURE Int(txt: TEXT; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE LongInt(txt: TEXT; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE Unsigned(txt: TEXT; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE LongUnsigned(txt: TEXT; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Lex.Error, FloatMode.Trap};
(* Return the whole number that "txt" denotes, or raise
   "FloatMode.Trap(IntOverflow)" if it does not fit. *)

PROCEDURE Real(txt: TEXT): REAL RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE LongReal(txt: TEXT): LONGREAL RAISES {Lex.Error, FloatMode.Trap};
PROCEDURE Extended(txt: TEXT): EXTENDED RAISES {Lex.Error, FloatMode.Trap};
(* Return the value nearest to the number that "txt" denotes. *)

END Scan.
