(* Moving characters in bulk. Each procedure moves "length" characters, or
   all that there are, and returns how many it moved. *)

INTERFACE RdCopy;

IMPORT Rd, Thread, Wr;

PROCEDURE ToWriter(rd: Rd.T; wr: Wr.T; length: CARDINAL := LAST(CARDINAL)):
  CARDINAL RAISES {Rd.Failure, Wr.Failure, Thread.Alerted};
(* Move them from "rd" to "wr". *)

PROCEDURE ToProc(rd: Rd.T;
                 proc: PROCEDURE (READONLY a: ARRAY OF CHAR) RAISES ANY;
                 length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY;
(* Pass them from "rd" to "proc", in pieces of any size. *)

PROCEDURE FromProc(wr: Wr.T;
                   proc: PROCEDURE (VAR a: ARRAY OF CHAR): CARDINAL RAISES ANY;
                   length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY;
(* Write to "wr" what "proc" supplies. It returns how much of "a" it filled,
   and anything less than all means that it has no more. *)

END RdCopy.
