MODULE RTWindow;

IMPORT Rd, RdClass, Text;
FROM Thread IMPORT Alerted;

PROCEDURE CheckOpen(rd: Rd.T) =
  BEGIN
    <*ASSERT NOT rd.closed, "the reader is closed"*>
  END CheckOpen;

PROCEDURE Advance(rd: Rd.T; dontBlock := FALSE): RdClass.SeekResult
  RAISES {Rd.Failure, Alerted} =
  BEGIN
    CheckOpen(rd);
    Resume(rd);
    IF rd.cur < rd.hi THEN RETURN RdClass.SeekResult.Ready END;
    IF rd.lo < rd.pastLo OR rd.lo > rd.pastHi THEN rd.pastLo := rd.lo END;
    rd.pastLo := MAX(rd.pastLo, rd.hi - NUMBER(rd.past));
    rd.pastHi := rd.hi;
    FOR i := MAX(rd.lo, rd.pastLo) TO rd.hi - 1 DO
      rd.past[i MOD NUMBER(rd.past)] := rd.buff[rd.st + i - rd.lo]
    END;
    RETURN rd.seek(rd.cur, dontBlock)
  END Advance;

PROCEDURE StepBack(rd: Rd.T; n: CARDINAL): CARDINAL =
  BEGIN
    CheckOpen(rd);
    IF rd.cur - n < rd.lo AND rd.pastLo < rd.lo AND rd.lo <= rd.pastHi THEN
      ShowPast(rd)
    END;
    n := MIN(n, rd.cur - rd.lo);
    DEC(rd.cur, n);
    RETURN n
  END StepBack;

PROCEDURE ShowPast(rd: Rd.T) =
  BEGIN
    rd.aside := NEW(Window, buff := rd.buff, st := rd.st, hi := rd.hi);
    rd.hi := rd.lo;
    rd.lo := rd.pastLo;
    rd.st := 0;
    rd.buff := NEW(REF ARRAY OF CHAR, rd.hi - rd.lo);
    FOR i := rd.lo TO rd.hi - 1 DO
      rd.buff[i - rd.lo] := rd.past[i MOD NUMBER(rd.past)]
    END
  END ShowPast;

PROCEDURE Resume(rd: Rd.T) =
  BEGIN
    IF rd.aside = NIL THEN RETURN END;
    rd.lo := rd.hi;
    rd.cur := rd.hi;
    rd.buff := rd.aside.buff;
    rd.st := rd.aside.st;
    rd.hi := rd.aside.hi;
    rd.aside := NIL
  END Resume;

PROCEDURE Take(rd: Rd.T; n: CARDINAL): TEXT =
  BEGIN
    INC(rd.cur, n);
    RETURN Text.FromChars(SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo - n, n))
  END Take;

PROCEDURE Token(rd: Rd.T; extent: PROCEDURE (ahead: TEXT; final: BOOLEAN): INTEGER):
  TEXT RAISES {Rd.Failure, Alerted} =
  VAR ahead := ""; length: INTEGER; final: BOOLEAN;
  BEGIN
    LOCK rd DO
      REPEAT
        final := rd.cur = rd.hi AND Advance(rd) = RdClass.SeekResult.Eof;
        IF NOT final THEN
          ahead := ahead & Take(rd, MIN(Text.Length(ahead) + 24, rd.hi - rd.cur))
        END;
        length := extent(ahead, final)
      UNTIL length >= 0;
      EVAL StepBack(rd, Text.Length(ahead) - length)
    END;
    RETURN Text.Sub(ahead, 0, length)
  END Token;

BEGIN
END RTWindow.
