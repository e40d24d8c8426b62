(* Searching a reader, and describing a failure. *)

INTERFACE RdUtils;

IMPORT AtomList, Rd, Thread;

TYPE Canonicalize = PROCEDURE (ch: CHAR): CHAR;
(* Two characters match if this maps them to the same one. "NIL" asks for an
   exact match. *)

PROCEDURE ToUpperCaseASCII(ch: CHAR): CHAR;
(* Return "ASCII.Upper[ch]". Pass this to ignore case. *)

PROCEDURE Find(rd: Rd.T; pattern: TEXT; canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted};
PROCEDURE FindString(rd: Rd.T; READONLY pattern: ARRAY OF CHAR;
                     canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted};
PROCEDURE FindChar(rd: Rd.T; pattern: CHAR; canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted};
(* Read through the next match of "pattern", and return the index at which it
   began; if there is none, read to the end and return -1. No character is
   read twice, so any reader will do. *)

PROCEDURE FailureText(f: AtomList.T): TEXT;
(* Return the atoms of "f", with a colon and a blank between them, or "NIL"
   spelled out if there are none. *)

END RdUtils.
