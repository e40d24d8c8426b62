(* The running program as a process, and the processes that it starts. *)

INTERFACE Process;

IMPORT File, OSError, Pathname, Word;

TYPE ExitCode = [0 .. 16_7FFFFFFF];
(* Zero means success. *)

PROCEDURE Exit(n: ExitCode := 0);
(* Call the exitors, and end the program with the code "n". Reaching the end
   of the main module is the same as "Exit(0)". *)

PROCEDURE Crash(msg: TEXT);
(* Call the exitors, report "msg" on standard error, and end the program as a
   failure. *)

PROCEDURE RegisterExitor(p: PROCEDURE ());
(* Make "p" an exitor. Exitors are called once each, newest first. *)

PROCEDURE GetStandardFileHandles(VAR (*OUT*) stdin, stdout, stderr: File.T);
(* Get the handles beneath the streams of "Stdio". *)

PROCEDURE GetWorkingDirectory(): Pathname.T RAISES {OSError.E};
PROCEDURE SetWorkingDirectory(path: Pathname.T) RAISES {OSError.E};
(* Get or change the directory at which relative pathnames start. *)

TYPE ID = Word.T;

CONST NullID: ID = 0;
(* No process has this number. *)

PROCEDURE GetMyID(): ID;
(* Return the number by which the system knows this process. *)

(* \subsection*{Other processes} *)

TYPE T <: REFANY;

PROCEDURE Create(cmd: Pathname.T; READONLY params: ARRAY OF TEXT;
                 env: REF ARRAY OF TEXT := NIL; wd: Pathname.T := NIL;
                 stdin, stdout, stderr: File.T := NIL): T RAISES {OSError.E};
(* Start the program "cmd" with the arguments "params", and return without
   waiting for it. A "cmd" with no slash is sought along "PATH".

   Each element of "env" has the form "name=value". If "env" or "wd" is "NIL",
   the new process has the caller's environment or working directory; for a
   handle that is "NIL" it has the null device. After passing it one end of a
   pipe, close that end here.

   A host without processes, such as a browser, raises "OSError.E" with
   "ENOSYS". *)

PROCEDURE Wait(p: T): ExitCode;
(* Wait for "p" to end. Return its exit code, or 128 plus the number of the
   signal that ended it. It is a checked runtime error to wait for a process
   twice. *)

PROCEDURE GetID(p: T): ID;
(* Return the number by which the system knows "p". *)

END Process.
