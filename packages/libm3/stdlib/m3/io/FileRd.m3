MODULE FileRd;

IMPORT File, OSError, Rd, RdClass, RegularFile, RTFile, RTHandle;
FROM RdClass IMPORT SeekResult;
FROM RegularFile IMPORT Origin;

REVEAL
  T = Public BRANDED "FileRd.T" OBJECT
    file: File.T;  (* whose position is "hi" *)
    bytes: REF ARRAY OF File.Byte
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    close := Close
  END;

PROCEDURE Open(p: TEXT): T RAISES {OSError.E} =
  BEGIN
    RETURN Init(NEW(T), RTHandle.Wrap(RTFile.OpenToRead(p)))
  END Open;

PROCEDURE Init(rd: T; h: File.T): T RAISES {OSError.E} =
  BEGIN
    RdClass.Init(rd);
    rd.file := h;
    rd.buff := NEW(REF ARRAY OF CHAR, RTHandle.BufferSize);
    rd.bytes := NEW(REF ARRAY OF File.Byte, RTHandle.BufferSize);
    rd.seekable := ISTYPE(h, RegularFile.T);
    rd.intermittent := NOT rd.seekable;
    IF rd.seekable THEN MoveTo(rd, Origin.Current, 0) END;
    rd.closed := FALSE;
    RETURN rd
  END Init;

PROCEDURE MoveTo(rd: T; origin: Origin; offset: INTEGER) RAISES {OSError.E} =
  BEGIN
    rd.cur := NARROW(rd.file, RegularFile.T).seek(origin, offset);
    rd.lo := rd.cur;
    rd.hi := rd.cur
  END MoveTo;

PROCEDURE Seek(rd: T; n: CARDINAL; dontBlock: BOOLEAN): SeekResult
  RAISES {Rd.Failure} =
  VAR count: INTEGER;
  BEGIN
    TRY
      IF n # rd.hi THEN MoveTo(rd, Origin.Beginning, MIN(n, Length(rd))) END;
      count := rd.file.read(rd.bytes^, mayBlock := NOT dontBlock)
    EXCEPT
    | OSError.E (code) => RAISE Rd.Failure(code)
    END;
    IF count < 0 THEN RETURN SeekResult.WouldBlock END;
    RTFile.ToChars(rd.bytes^, rd.buff^, count);
    rd.lo := rd.hi;
    rd.cur := rd.hi;
    INC(rd.hi, count);
    IF count = 0 THEN RETURN SeekResult.Eof ELSE RETURN SeekResult.Ready END
  END Seek;

PROCEDURE Length(rd: T): INTEGER RAISES {Rd.Failure} =
  BEGIN
    IF rd.intermittent THEN RETURN -1 END;
    TRY
      RETURN VAL(rd.file.status().size, INTEGER)
    EXCEPT
    | OSError.E (code) => RAISE Rd.Failure(code)
    END
  END Length;

PROCEDURE Close(rd: T) RAISES {Rd.Failure} =
  BEGIN
    TRY rd.file.close() EXCEPT OSError.E (code) => RAISE Rd.Failure(code) END
  END Close;

BEGIN
END FileRd.
