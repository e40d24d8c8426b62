(* Reading words and numbers from a reader.

   Each procedure consumes characters for as long as they could belong to
   what it is looking for, and leaves the first that could not. If what it
   consumed is incomplete, it raises "Error". *)

INTERFACE Lex;

IMPORT FloatMode, Long, Rd, Word;
FROM Thread IMPORT Alerted;

EXCEPTION Error;

CONST
  Blanks = SET OF CHAR{' ', '\t', '\n', '\013', '\f', '\r'};
  NonBlanks = SET OF CHAR{'!' .. '~'};

PROCEDURE Scan(rd: Rd.T; READONLY cs: SET OF CHAR := NonBlanks): TEXT
  RAISES {Rd.Failure, Alerted};
(* Consume characters while they are in "cs", and return them. *)

PROCEDURE Skip(rd: Rd.T; READONLY cs: SET OF CHAR := Blanks)
  RAISES {Rd.Failure, Alerted};
(* Consume characters while they are in "cs". *)

PROCEDURE Match(rd: Rd.T; t: TEXT) RAISES {Error, Rd.Failure, Alerted};
(* Consume exactly the characters of "t". *)

(* The following procedures first skip "Blanks". They take letters in either
   case. *)

PROCEDURE Bool(rd: Rd.T): BOOLEAN RAISES {Error, Rd.Failure, Alerted};
(* Read "TRUE" or "FALSE". *)

PROCEDURE Int(rd: Rd.T; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE LongInt(rd: Rd.T; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
(* Read an optional sign, an optional base such as "16_", and digits.

   Without a base, the digits are in "defaultBase". The letters "a" to "f"
   count as digits only when the base is above ten. A digit too large for
   the base is an "Error", and a number too large for the type raises
   "FloatMode.Trap(IntOverflow)". *)

PROCEDURE Unsigned(rd: Rd.T; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE LongUnsigned(rd: Rd.T; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
(* The same with no sign, for a number that may use every bit of a word. *)

PROCEDURE Real(rd: Rd.T): REAL
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE LongReal(rd: Rd.T): LONGREAL
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE Extended(rd: Rd.T): EXTENDED
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
(* Read an optional sign, then either "Inf", "Infinity" or "NaN", or digits
   with an optional point and an optional exponent. Any of "e", "d" and "x"
   may begin the exponent. Return the nearest value of the type. *)

END Lex.
