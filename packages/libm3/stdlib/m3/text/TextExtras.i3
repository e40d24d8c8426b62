(* More operations on texts: searching, joining, and ignoring case. *)

INTERFACE TextExtras;

IMPORT ASCII;

TYPE T = TEXT;

PROCEDURE Compare(t, u: T): INTEGER;
(* Return "Text.Compare(t, u)". *)

PROCEDURE CIEqual(t, u: T): BOOLEAN;
PROCEDURE CICompare(t, u: T): INTEGER;
PROCEDURE CIHash(t: T): INTEGER;
(* Like their namesakes in "Text", but taking every ASCII letter as a small
   one. *)

PROCEDURE FindChar(t: T; ch: CHAR; VAR index: CARDINAL): BOOLEAN;
PROCEDURE FindCharSet(t: T; READONLY charSet: ASCII.Set; VAR index: CARDINAL):
  BOOLEAN;
PROCEDURE FindSub(t, sub: T; VAR index: CARDINAL): BOOLEAN;
(* Advance "index" to the next place where "t" has what is sought, or else to
   the end, and return whether it was found. It is a checked runtime error if
   "index" starts beyond the end. *)

PROCEDURE Extract(t: T; fx, tx: CARDINAL): T;
(* Return the characters of "t" from "fx" up to, but not including, "tx". *)

PROCEDURE JoinN(READONLY texts: ARRAY OF TEXT): T;
(* Return the concatenation of "texts". It is a checked runtime error if there
   are none. *)

PROCEDURE Join(t1, t2, t3, t4, t5: T := NIL): T;
(* The same for the arguments, leaving out any last ones that are "NIL". *)

PROCEDURE PatternMatch(t, pattern: TEXT): BOOLEAN;
(* Return whether the whole of "t" fits "pattern". There, a question mark
   stands for any character and an asterisk for any number of them, unless a
   backslash comes just before. *)

END TextExtras.
