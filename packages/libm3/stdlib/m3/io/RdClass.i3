(* Defining a new kind of reader.

   A reader looks at its source through a window. "Rd" takes characters from
   the window, and calls the "seek" method to move it. A new kind is a subtype
   of "Rd.T" that supplies "seek", and whose initialization sets "closed" to
   "FALSE". *)

INTERFACE RdClass;

IMPORT Rd;
FROM Rd IMPORT Failure;
FROM Thread IMPORT Alerted;

TYPE
  Private <: ROOT;
  SeekResult = {Ready, WouldBlock, Eof};

REVEAL
  Rd.T = Private BRANDED OBJECT
    buff: REF ARRAY OF CHAR := NIL;
    st: CARDINAL := 0;
    lo, hi, cur: CARDINAL := 0;
    closed := TRUE;
    seekable, intermittent := FALSE;
  METHODS
    seek(n: CARDINAL; dontBlock: BOOLEAN): SeekResult RAISES {Failure, Alerted};
    getSub(VAR a: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted}
      := GetSubDefault;
    length(): INTEGER RAISES {Failure, Alerted} := LengthDefault;
    close() RAISES {Failure, Alerted} := CloseDefault;
  END;
(* The window covers positions "lo" to "hi - 1" of the source, and position
   "i" is at "buff[st + i - lo]". The index is "cur", and "lo <= cur <= hi".

   "seek" moves the window to contain position "n", sets "cur" to "n" and
   returns "Ready". If the source ends at or before "n", it sets "cur" to the
   length and returns "Eof". If it would have to wait and "dontBlock" is set,
   it returns "WouldBlock". Unless the reader is seekable, "n" is always "hi".

   "getSub", "length" and "close" do the work of their namesakes in "Rd".
   Methods are called with the reader locked, so they must not apply "Rd" to
   it. *)

PROCEDURE Init(rd: Rd.T);
(* Empty the window and set the index to zero, forgetting what was read. *)

PROCEDURE Lock(rd: Rd.T);
PROCEDURE Unlock(rd: Rd.T);
(* Bracket any other operation that touches the fields. *)

PROCEDURE GetSubDefault(rd: Rd.T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted};
(* Copy from one window after another. *)

PROCEDURE LengthDefault(rd: Rd.T): INTEGER RAISES {Failure, Alerted};
(* Return -1 for an intermittent reader. Any other kind must override
   "length", so for it this is a checked runtime error. *)

PROCEDURE CloseDefault(rd: Rd.T) RAISES {Failure, Alerted};
(* Do nothing: the source needs no releasing. *)

END RdClass.
