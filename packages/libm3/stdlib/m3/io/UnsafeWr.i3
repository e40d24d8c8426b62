(* Writing without taking the lock each time.

   A writer is its own mutex. These procedures are for a caller that holds
   the mutex already, perhaps to keep several writes together, or that shares
   the writer with no other thread. *)

INTERFACE UnsafeWr;

IMPORT Convert, Thread, Wr;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

REVEAL Wr.T <: Thread.Mutex;

PROCEDURE FastPutChar(wr: Wr.T; ch: CHAR) RAISES {Failure, Alerted};
PROCEDURE FastPutText(wr: Wr.T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE FastPutString(wr: Wr.T; READONLY a: ARRAY OF CHAR)
  RAISES {Failure, Alerted};
(* Write characters, as their namesakes in "Wr" do. *)

PROCEDURE FastPutWideChar(wr: Wr.T; ch: WIDECHAR) RAISES {Failure, Alerted};
PROCEDURE FastPutWideText(wr: Wr.T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE FastPutWideString(wr: Wr.T; READONLY a: ARRAY OF WIDECHAR)
  RAISES {Failure, Alerted};
(* The same for wide characters. *)

PROCEDURE FastSeek(wr: Wr.T; n: CARDINAL) RAISES {Failure, Alerted};
PROCEDURE FastLength(wr: Wr.T): CARDINAL RAISES {Failure, Alerted};
PROCEDURE FastFlush(wr: Wr.T) RAISES {Failure, Alerted};
PROCEDURE FastClose(wr: Wr.T) RAISES {Failure, Alerted};
(* Each does what its namesake in "Wr" does. *)

PROCEDURE FastPutInt(wr: Wr.T; n: INTEGER; base: Convert.Base := 10)
  RAISES {Failure, Alerted};
PROCEDURE FastPutReal(wr: Wr.T; r: REAL; precision: CARDINAL := 6;
                      style := Convert.Style.Mix) RAISES {Failure, Alerted};
PROCEDURE FastPutLongReal(wr: Wr.T; r: LONGREAL; precision: CARDINAL := 6;
                          style := Convert.Style.Mix) RAISES {Failure, Alerted};
(* Write a number as "Convert" spells it. *)

END UnsafeWr.
