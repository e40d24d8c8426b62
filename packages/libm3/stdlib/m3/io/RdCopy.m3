MODULE RdCopy;

IMPORT Rd, Thread, Wr;

TYPE Piece = ARRAY [0 .. 8191] OF CHAR;

PROCEDURE ToWriter(rd: Rd.T; wr: Wr.T; length: CARDINAL := LAST(CARDINAL)):
  CARDINAL RAISES {Rd.Failure, Wr.Failure, Thread.Alerted} =

  PROCEDURE Write(READONLY a: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted} =
    BEGIN
      Wr.PutString(wr, a)
    END Write;

  <*FATAL ANY*>
  BEGIN
    RETURN ToProc(rd, Write, length)
  END ToWriter;

PROCEDURE ToProc(rd: Rd.T;
                 proc: PROCEDURE (READONLY a: ARRAY OF CHAR) RAISES ANY;
                 length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY =
  VAR piece: Piece; done: CARDINAL := 0;
  BEGIN
    (* Ask only for what is ready, so that a slow source is passed on promptly. *)
    WHILE done < length AND NOT Rd.EOF(rd) DO
      WITH wanted = MIN(MIN(length - done, NUMBER(piece)), Rd.CharsReady(rd)),
           n = Rd.GetSub(rd, SUBARRAY(piece, 0, wanted)) DO
        proc(SUBARRAY(piece, 0, n));
        INC(done, n)
      END
    END;
    RETURN done
  END ToProc;

PROCEDURE FromProc(wr: Wr.T;
                   proc: PROCEDURE (VAR a: ARRAY OF CHAR): CARDINAL RAISES ANY;
                   length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY =
  VAR piece: Piece; done: CARDINAL := 0;
  BEGIN
    WHILE done < length DO
      WITH wanted = MIN(length - done, NUMBER(piece)),
           n = proc(SUBARRAY(piece, 0, wanted)) DO
        Wr.PutString(wr, SUBARRAY(piece, 0, n));
        INC(done, n);
        IF n < wanted THEN EXIT END
      END
    END;
    RETURN done
  END FromProc;

BEGIN
END RdCopy.
