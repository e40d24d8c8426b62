(* The three streams with which a program starts. *)

INTERFACE Stdio;

IMPORT Rd, Wr;

VAR
  stdin: Rd.T;
  stdout: Wr.T;
  stderr: Wr.T;
  bufferedStderr: Wr.T;
(* "stdout" is buffered and "stderr" is not. "bufferedStderr" has the same
   target as "stderr"; use one or the other. All are flushed when the program
   ends. *)

END Stdio.
