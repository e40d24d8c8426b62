(* Nearly every program has these streams, and none of them seeks. They go
   straight to the host, so that a program without files has no code for them. *)

MODULE Stdio;

IMPORT OSError, Rd, RdClass, RTFile, RTProcess, Thread, Wr, WrClass;

TYPE
  Buffer = REF ARRAY OF CHAR;
  Reader = Rd.T OBJECT OVERRIDES seek := Fill END;
  Writer = Wr.T OBJECT fd: [1 .. 2] OVERRIDES seek := Advance; flush := Drain END;

CONST BufferSize = 16384;

PROCEDURE Fill(rd: Reader; n: CARDINAL; dontBlock: BOOLEAN): RdClass.SeekResult
  RAISES {Rd.Failure, Thread.Alerted} =
  VAR count: INTEGER;
  BEGIN
    TRY
      LOOP
        count := RTFile.ReadStandard(rd.buff^, mayBlock := NOT dontBlock);
        IF count >= 0 THEN EXIT END;
        IF dontBlock THEN RETURN RdClass.SeekResult.WouldBlock END;
        Thread.AlertPause(0.005D0)
      END
    EXCEPT
    | OSError.E (code) => RAISE Rd.Failure(code)
    END;
    rd.lo := n;
    rd.hi := n + count;
    IF count = 0 THEN RETURN RdClass.SeekResult.Eof END;
    RETURN RdClass.SeekResult.Ready
  END Fill;

PROCEDURE NewWriter(fd: [1 .. 2]; buffered: BOOLEAN): Wr.T =
  BEGIN
    RETURN NEW(Writer, fd := fd, buff := NEW(Buffer, BufferSize), hi := BufferSize,
               buffered := buffered, closed := FALSE)
  END NewWriter;

PROCEDURE Advance(wr: Writer; <*UNUSED*> n: CARDINAL) RAISES {Wr.Failure} =
  BEGIN
    Drain(wr)
  END Advance;

PROCEDURE Drain(wr: Writer) RAISES {Wr.Failure} =
  VAR count := wr.cur - wr.lo;
  BEGIN
    IF count = 0 THEN RETURN END;
    wr.lo := wr.cur;
    wr.hi := wr.cur + BufferSize;
    TRY
      RTFile.WriteStandard(wr.fd, wr.buff^, count)
    EXCEPT
    | OSError.E (code) => RAISE Wr.Failure(code)
    END
  END Drain;

VAR out := NewWriter(1, TRUE); err := NewWriter(2, TRUE);
(* The buffered streams as they began: a program may assign the variables. *)

PROCEDURE FlushAll() =
  VAR all := ARRAY [0 .. 3] OF Wr.T{out, stdout, err, stderr};
  BEGIN
    FOR i := FIRST(all) TO LAST(all) DO
      TRY
        IF all[i] # NIL AND NOT all[i].closed THEN all[i].flush() END
      EXCEPT
      | Wr.Failure, Thread.Alerted => (* No one is left to tell. *)
      END
    END
  END FlushAll;

BEGIN
  stdin := NEW(Reader, buff := NEW(Buffer, BufferSize), intermittent := TRUE,
               closed := FALSE);
  stdout := out;
  stderr := NewWriter(2, FALSE);
  bufferedStderr := err;
  RTProcess.RegisterExitor(FlushAll)
END Stdio.
