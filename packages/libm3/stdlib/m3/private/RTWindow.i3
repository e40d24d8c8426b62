(* Moving a reader's window, for the modules that implement "Rd".

   A reader can step back over characters that its window has left behind. The
   last few are kept for this, and are shown again in a window of their own
   while the real one is set aside. Methods see only the real one. *)

INTERFACE RTWindow;

IMPORT Rd, RdClass;
FROM Thread IMPORT Alerted;

TYPE Window = REF RECORD buff: REF ARRAY OF CHAR; st, hi: CARDINAL END;

REVEAL
  RdClass.Private = MUTEX BRANDED OBJECT
    past: ARRAY [0 .. Rd.UnGetCapacity - 1] OF CHAR;
    pastLo, pastHi: CARDINAL := 0;
    aside: Window := NIL
  END;
(* Positions "pastLo" to "pastHi - 1" are kept, with position "i" at
   "past[i MOD NUMBER(past)]". A window set aside begins where the one in use
   ends. *)

PROCEDURE CheckOpen(rd: Rd.T);

PROCEDURE Advance(rd: Rd.T; dontBlock := FALSE): RdClass.SeekResult
  RAISES {Rd.Failure, Alerted};
(* Move on from a window that is used up. *)

PROCEDURE StepBack(rd: Rd.T; n: CARDINAL): CARDINAL;
(* Lower the index by as much of "n" as is possible, and return how much. *)

PROCEDURE Resume(rd: Rd.T);
(* If the real window is set aside, skip to its start. *)

PROCEDURE Take(rd: Rd.T; n: CARDINAL): TEXT;
(* Consume and return "n" characters, all of which are in the window. *)

PROCEDURE Token(rd: Rd.T; extent: PROCEDURE (ahead: TEXT; final: BOOLEAN): INTEGER):
  TEXT RAISES {Rd.Failure, Alerted};
(* Lock "rd", and consume and return its next token. "extent" is shown more
   and more of what lies ahead, and is told if that is all. It returns the
   token's length, or -1 to see more. *)

END RTWindow.
