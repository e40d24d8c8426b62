(* Defining a new kind of writer.

   A writer fills its target through a window. "Wr" puts characters in the
   window, and calls the "seek" method to move it. A new kind is a subtype of
   "Wr.T" that supplies "seek", and whose initialization sets "closed" to
   "FALSE". *)

INTERFACE WrClass;

IMPORT Wr;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

TYPE Private <: ROOT;

REVEAL
  Wr.T = Private BRANDED OBJECT
    buff: REF ARRAY OF CHAR := NIL;
    st: CARDINAL := 0;
    lo, hi, cur: CARDINAL := 0;
    closed := TRUE;
    seekable, buffered := FALSE;
  METHODS
    seek(n: CARDINAL) RAISES {Failure, Alerted};
    putString(READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted}
      := PutStringDefault;
    length(): CARDINAL RAISES {Failure, Alerted} := LengthDefault;
    flush() RAISES {Failure, Alerted} := FlushDefault;
    close() RAISES {Failure, Alerted} := CloseDefault;
  END;
(* The window covers positions "lo" to "hi - 1" of the target, and position
   "i" is at "buff[st + i - lo]". The index is "cur", and "lo <= cur <= hi".
   The target has everything written except, perhaps, positions "lo" to
   "cur - 1".

   "seek" takes care of those characters, sets "cur" to the lesser of "n" and
   the length, and moves the window so that "cur < hi". Unless the writer is
   seekable, it is called only when the window is full, with "n = hi".

   The other methods do the work of their namesakes in "Wr". "flush" is also
   called before "close", and after every write if "buffered" is false.
   Methods are called with the writer locked, so they must not apply "Wr" to
   it. *)

PROCEDURE Lock(wr: Wr.T);
PROCEDURE Unlock(wr: Wr.T);
(* Bracket any other operation that touches the fields. *)

PROCEDURE PutStringDefault(wr: Wr.T; READONLY a: ARRAY OF CHAR)
  RAISES {Failure, Alerted};
(* Copy into one window after another. *)

PROCEDURE LengthDefault(wr: Wr.T): CARDINAL;
(* Return the index, which is the length if the writer cannot seek. *)

PROCEDURE FlushDefault(wr: Wr.T);
PROCEDURE CloseDefault(wr: Wr.T);
(* Do nothing: the target needs no updating or releasing. *)

END WrClass.
