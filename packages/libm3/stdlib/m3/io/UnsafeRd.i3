(* Reading without taking the lock each time.

   A reader is its own mutex. Each procedure here does what its namesake in
   "Rd" does, for a caller that holds the mutex already or shares the reader
   with no other thread. *)

INTERFACE UnsafeRd;

IMPORT Rd, Thread;
FROM Rd IMPORT EndOfFile, Failure;
FROM Thread IMPORT Alerted;

REVEAL Rd.T <: Thread.Mutex;

PROCEDURE FastGetChar(rd: Rd.T): CHAR RAISES {EndOfFile, Failure, Alerted};
PROCEDURE FastGetWideChar(rd: Rd.T): WIDECHAR
  RAISES {EndOfFile, Failure, Alerted};
PROCEDURE FastGetSub(rd: Rd.T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted};
PROCEDURE FastGetWideSub(rd: Rd.T; VAR (*OUT*) str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted};
(* Consume characters. *)

PROCEDURE FastUnGetChar(rd: Rd.T);
PROCEDURE FastUnGetCharMulti(rd: Rd.T; n: Rd.UnGetCount := 1): CARDINAL;
(* Step back over characters. *)

PROCEDURE FastClose(rd: Rd.T) RAISES {Failure, Alerted};
(* Give up the source. *)

PROCEDURE FastEOF(rd: Rd.T): BOOLEAN RAISES {Failure, Alerted};
PROCEDURE FastCharsReady(rd: Rd.T): CARDINAL RAISES {Failure};
PROCEDURE FastIndex(rd: Rd.T): CARDINAL;
PROCEDURE FastLength(rd: Rd.T): INTEGER RAISES {Failure, Alerted};
(* Ask where the reader stands. *)

PROCEDURE FastIntermittent(rd: Rd.T): BOOLEAN;
PROCEDURE FastSeekable(rd: Rd.T): BOOLEAN;
PROCEDURE FastClosed(rd: Rd.T): BOOLEAN;
(* Ask whether it has a property. *)

END UnsafeRd.
