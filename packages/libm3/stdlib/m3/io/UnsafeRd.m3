MODULE UnsafeRd;

IMPORT Rd, RdClass, RTWindow;
FROM Rd IMPORT EndOfFile, Failure;
FROM RdClass IMPORT SeekResult;
FROM Thread IMPORT Alerted;

PROCEDURE FastEOF(rd: Rd.T): BOOLEAN RAISES {Failure, Alerted} =
  BEGIN
    RETURN rd.cur = rd.hi AND RTWindow.Advance(rd) = SeekResult.Eof
  END FastEOF;

PROCEDURE FastGetChar(rd: Rd.T): CHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    IF FastEOF(rd) THEN RAISE EndOfFile END;
    INC(rd.cur);
    RETURN rd.buff[rd.st + rd.cur - rd.lo - 1]
  END FastGetChar;

PROCEDURE FastGetWideChar(rd: Rd.T): WIDECHAR
  RAISES {EndOfFile, Failure, Alerted} =
  VAR code: INTEGER := ORD(FastGetChar(rd));
  BEGIN
    IF NOT FastEOF(rd) THEN INC(code, 256 * ORD(FastGetChar(rd))) END;
    RETURN VAL(code, WIDECHAR)
  END FastGetWideChar;

PROCEDURE FastGetSub(rd: Rd.T; VAR str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted} =
  VAR again := 0;
  BEGIN
    RTWindow.CheckOpen(rd);
    IF rd.aside = NIL THEN RETURN rd.getSub(str) END;
    again := MIN(NUMBER(str), rd.hi - rd.cur);
    EVAL RdClass.GetSubDefault(rd, SUBARRAY(str, 0, again));
    IF again = NUMBER(str) THEN RETURN again END;
    RTWindow.Resume(rd);
    RETURN again + rd.getSub(SUBARRAY(str, again, NUMBER(str) - again))
  END FastGetSub;

PROCEDURE FastGetWideSub(rd: Rd.T; VAR str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted} =
  <*FATAL EndOfFile*>
  BEGIN
    RTWindow.CheckOpen(rd);
    FOR i := 0 TO LAST(str) DO
      IF FastEOF(rd) THEN RETURN i END;
      str[i] := FastGetWideChar(rd)
    END;
    RETURN NUMBER(str)
  END FastGetWideSub;

PROCEDURE FastUnGetChar(rd: Rd.T) =
  BEGIN
    EVAL RTWindow.StepBack(rd, 1)
  END FastUnGetChar;

PROCEDURE FastUnGetCharMulti(rd: Rd.T; n: Rd.UnGetCount := 1): CARDINAL =
  BEGIN
    RETURN RTWindow.StepBack(rd, n)
  END FastUnGetCharMulti;

PROCEDURE FastCharsReady(rd: Rd.T): CARDINAL RAISES {Failure} =
  <*FATAL Alerted*>
  BEGIN
    IF rd.cur = rd.hi AND RTWindow.Advance(rd, TRUE) = SeekResult.Eof THEN
      RETURN 1
    END;
    RETURN rd.hi - rd.cur
  END FastCharsReady;

PROCEDURE FastIndex(rd: Rd.T): CARDINAL =
  BEGIN
    RTWindow.CheckOpen(rd);
    RETURN rd.cur
  END FastIndex;

PROCEDURE FastLength(rd: Rd.T): INTEGER RAISES {Failure, Alerted} =
  BEGIN
    RTWindow.CheckOpen(rd);
    RETURN rd.length()
  END FastLength;

PROCEDURE FastIntermittent(rd: Rd.T): BOOLEAN =
  BEGIN
    RETURN rd.intermittent
  END FastIntermittent;

PROCEDURE FastSeekable(rd: Rd.T): BOOLEAN =
  BEGIN
    RETURN rd.seekable
  END FastSeekable;

PROCEDURE FastClosed(rd: Rd.T): BOOLEAN =
  BEGIN
    RETURN rd.closed
  END FastClosed;

PROCEDURE FastClose(rd: Rd.T) RAISES {Failure, Alerted} =
  BEGIN
    IF rd.closed THEN RETURN END;
    RTWindow.Resume(rd);
    TRY
      rd.close()
    FINALLY
      rd.closed := TRUE;
      rd.buff := NIL;
      rd.lo := rd.hi;
      rd.cur := rd.hi
    END
  END FastClose;

BEGIN
END UnsafeRd.
