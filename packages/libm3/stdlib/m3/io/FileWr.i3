(* A writer whose target is a file, a pipe or a terminal.

   It is seekable on a regular file. The argument of its "Wr.Failure" is the
   "OSError.Code" of what went wrong. Close it before the program ends, or
   what it has held back is lost. *)

INTERFACE FileWr;

IMPORT File, OSError, Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT
  METHODS
    init(h: File.T; buffered: BOOLEAN := TRUE): T RAISES {OSError.E}
  END;
(* "init" opens the writer at the present position of "h", and returns it.
   Closing the writer closes "h". *)

PROCEDURE Open(p: TEXT): T RAISES {OSError.E};
(* Create or empty the file called "p", and return a writer on it. *)

PROCEDURE OpenAppend(p: TEXT): T RAISES {OSError.E};
(* Return a writer at the end of the file called "p", which is created if it
   is missing. *)

END FileWr.
