MODULE Stdio;

IMPORT FileRd, FileWr, OSError, RTHandle, RTProcess, Thread, Wr;

<*FATAL OSError.E*>

PROCEDURE Flush(wr: Wr.T) =
  BEGIN
    TRY
      IF wr # NIL AND NOT Wr.Closed(wr) THEN Wr.Flush(wr) END
    EXCEPT
    | Wr.Failure, Thread.Alerted => (* The program is over; no one is left to tell. *)
    END
  END Flush;

VAR out, err: Wr.T;
(* The buffered streams as they began: a program may assign the variables. *)

PROCEDURE FlushAll() =
  BEGIN
    Flush(out);
    Flush(stdout);
    Flush(err);
    Flush(stderr)
  END FlushAll;

BEGIN
  stdin := NEW(FileRd.T).init(RTHandle.Standard(0));
  stdout := NEW(FileWr.T).init(RTHandle.Standard(1));
  stderr := NEW(FileWr.T).init(RTHandle.Standard(2), buffered := FALSE);
  bufferedStderr := NEW(FileWr.T).init(RTHandle.Standard(2));
  out := stdout;
  err := bufferedStderr;
  RTProcess.RegisterExitor(FlushAll)
END Stdio.
