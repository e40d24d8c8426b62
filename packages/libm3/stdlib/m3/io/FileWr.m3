MODULE FileWr;

IMPORT File, OSError, RegularFile, RTFile, RTHandle, Wr, WrClass;
FROM RegularFile IMPORT Origin;

REVEAL
  T = Public BRANDED "FileWr.T" OBJECT
    file: File.T;  (* whose position is "lo" *)
    bytes: REF ARRAY OF File.Byte
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    flush := Flush;
    close := Close
  END;

PROCEDURE Open(p: TEXT): T RAISES {OSError.E} =
  BEGIN
    RETURN Init(NEW(T), RTHandle.Wrap(RTFile.OpenToWrite(p)), TRUE)
  END Open;

PROCEDURE OpenAppend(p: TEXT): T RAISES {OSError.E} =
  VAR h := RTHandle.Wrap(RTFile.OpenToWrite(p, truncate := FALSE));
  BEGIN
    TYPECASE h OF RegularFile.T (stored) => EVAL stored.seek(Origin.End, 0) ELSE END;
    RETURN Init(NEW(T), h, TRUE)
  END OpenAppend;

PROCEDURE Init(wr: T; h: File.T; buffered: BOOLEAN): T RAISES {OSError.E} =
  BEGIN
    wr.file := h;
    wr.buff := NEW(REF ARRAY OF CHAR, RTHandle.BufferSize);
    wr.bytes := NEW(REF ARRAY OF File.Byte, RTHandle.BufferSize);
    wr.seekable := ISTYPE(h, RegularFile.T);
    wr.buffered := buffered OR wr.seekable;
    IF wr.seekable THEN MoveTo(wr, Origin.Current, 0) ELSE EmptyAt(wr, 0) END;
    wr.closed := FALSE;
    RETURN wr
  END Init;

PROCEDURE EmptyAt(wr: T; n: CARDINAL) =
  BEGIN
    wr.cur := n;
    wr.lo := n;
    wr.hi := n + NUMBER(wr.buff^)
  END EmptyAt;

PROCEDURE MoveTo(wr: T; origin: Origin; offset: INTEGER) RAISES {OSError.E} =
  BEGIN
    EmptyAt(wr, NARROW(wr.file, RegularFile.T).seek(origin, offset))
  END MoveTo;

PROCEDURE Flush(wr: T) RAISES {Wr.Failure} =
  VAR count := wr.cur - wr.lo;
  BEGIN
    IF count = 0 THEN RETURN END;
    RTFile.ToBytes(wr.buff^, wr.bytes^, count);
    EmptyAt(wr, wr.cur);
    TRY
      wr.file.write(SUBARRAY(wr.bytes^, 0, count))
    EXCEPT
    | OSError.E (code) => RAISE Wr.Failure(code)
    END
  END Flush;

PROCEDURE Seek(wr: T; n: CARDINAL) RAISES {Wr.Failure} =
  BEGIN
    Flush(wr);
    TRY
      IF n # wr.cur THEN MoveTo(wr, Origin.Beginning, MIN(n, Length(wr))) END
    EXCEPT
    | OSError.E (code) => RAISE Wr.Failure(code)
    END
  END Seek;

PROCEDURE Length(wr: T): CARDINAL RAISES {Wr.Failure} =
  BEGIN
    IF NOT wr.seekable THEN RETURN wr.cur END;
    TRY
      RETURN MAX(wr.cur, VAL(wr.file.status().size, INTEGER))
    EXCEPT
    | OSError.E (code) => RAISE Wr.Failure(code)
    END
  END Length;

PROCEDURE Close(wr: T) RAISES {Wr.Failure} =
  BEGIN
    TRY wr.file.close() EXCEPT OSError.E (code) => RAISE Wr.Failure(code) END
  END Close;

BEGIN
END FileWr.
