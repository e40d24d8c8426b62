(* Ending the program. "Process" offers the same to programs that also use
   files. *)

<*EXTERNAL "@m3ts/stdlib/bindings#process*"*>
INTERFACE RTProcess;

PROCEDURE RegisterExitor(p: PROCEDURE ());
(* Have "p" called when the program ends. *)

PROCEDURE InvokeExitors();
(* Call the registered procedures now, newest first, and forget them. *)

PROCEDURE Exit(n: INTEGER);
(* Invoke the exitors, and end the program with exit code "n". *)

PROCEDURE Crash(msg: TEXT);
(* Invoke the exitors, report "msg" on standard error, and end the program
   as a failure. *)

END RTProcess.
