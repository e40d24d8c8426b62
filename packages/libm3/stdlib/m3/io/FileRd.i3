(* A reader whose source is a file, a pipe or a terminal.

   It is seekable on a regular file, and intermittent on anything else. The
   argument of its "Rd.Failure" is the "OSError.Code" of what went wrong. *)

INTERFACE FileRd;

IMPORT File, OSError, Rd;

TYPE
  T <: Public;
  Public = Rd.T OBJECT METHODS init(h: File.T): T RAISES {OSError.E} END;
(* "init" opens the reader at the present position of "h", and returns it.
   Closing the reader closes "h". *)

PROCEDURE Open(p: TEXT): T RAISES {OSError.E};
(* Return a new reader at the start of the file called "p". *)

END FileRd.
