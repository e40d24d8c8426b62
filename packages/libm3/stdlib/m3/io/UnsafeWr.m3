MODULE UnsafeWr;

IMPORT Convert, RTText, Text, Wr, WrClass;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

PROCEDURE CheckOpen(wr: Wr.T) =
  BEGIN
    <*ASSERT NOT wr.closed, "the writer is closed"*>
  END CheckOpen;

PROCEDURE Put(wr: Wr.T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    IF wr.cur = wr.hi THEN CheckOpen(wr); wr.seek(wr.cur) END;
    wr.buff[wr.st + wr.cur - wr.lo] := ch;
    INC(wr.cur)
  END Put;

PROCEDURE PutWide(wr: Wr.T; ch: WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    Put(wr, VAL(ORD(ch) MOD 256, CHAR));
    Put(wr, VAL(ORD(ch) DIV 256, CHAR))
  END PutWide;

PROCEDURE Finish(wr: Wr.T) RAISES {Failure, Alerted} =
  (* End an operation that wrote. *)
  BEGIN
    CheckOpen(wr);
    IF NOT wr.buffered THEN wr.flush() END
  END Finish;

PROCEDURE FastPutChar(wr: Wr.T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    Put(wr, ch);
    Finish(wr)
  END FastPutChar;

PROCEDURE FastPutText(wr: Wr.T; t: TEXT) RAISES {Failure, Alerted} =
  VAR done: CARDINAL := 0; length := Text.Length(t);
  BEGIN
    WHILE done < length DO
      IF wr.cur = wr.hi THEN CheckOpen(wr); wr.seek(wr.cur) END;
      WITH n = MIN(length - done, wr.hi - wr.cur) DO
        RTText.Store(wr.buff^, wr.st + wr.cur - wr.lo, t, done, n);
        INC(wr.cur, n);
        INC(done, n)
      END
    END;
    Finish(wr)
  END FastPutText;

PROCEDURE FastPutString(wr: Wr.T; READONLY a: ARRAY OF CHAR)
  RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    wr.putString(a);
    Finish(wr)
  END FastPutString;

PROCEDURE FastPutWideChar(wr: Wr.T; ch: WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    PutWide(wr, ch);
    Finish(wr)
  END FastPutWideChar;

PROCEDURE FastPutWideText(wr: Wr.T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    FOR i := 0 TO Text.Length(t) - 1 DO PutWide(wr, Text.GetWideChar(t, i)) END;
    Finish(wr)
  END FastPutWideText;

PROCEDURE FastPutWideString(wr: Wr.T; READONLY a: ARRAY OF WIDECHAR)
  RAISES {Failure, Alerted} =
  BEGIN
    FOR i := 0 TO LAST(a) DO PutWide(wr, a[i]) END;
    Finish(wr)
  END FastPutWideString;

PROCEDURE FastSeek(wr: Wr.T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    <*ASSERT wr.seekable, "the writer is not seekable"*>
    wr.seek(n)
  END FastSeek;

PROCEDURE FastLength(wr: Wr.T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    RETURN wr.length()
  END FastLength;

PROCEDURE FastFlush(wr: Wr.T) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    wr.flush()
  END FastFlush;

PROCEDURE FastClose(wr: Wr.T) RAISES {Failure, Alerted} =
  BEGIN
    IF wr.closed THEN RETURN END;
    TRY
      TRY wr.flush() FINALLY wr.close() END
    FINALLY
      wr.closed := TRUE;
      wr.buff := NIL;
      wr.lo := wr.hi;
      wr.cur := wr.hi
    END
  END FastClose;

CONST Longest = 320;
(* No numeral is longer, apart from the digits after its point. *)

PROCEDURE FastPutInt(wr: Wr.T; n: INTEGER; base: Convert.Base := 10)
  RAISES {Failure, Alerted} =
  <*FATAL Convert.Failed*>
  VAR a: ARRAY [0 .. BITSIZE(n)] OF CHAR; length := Convert.FromInt(a, n, base);
  BEGIN
    FastPutString(wr, SUBARRAY(a, 0, length))
  END FastPutInt;

PROCEDURE FastPutReal(wr: Wr.T; r: REAL; precision: CARDINAL := 6;
                      style := Convert.Style.Mix) RAISES {Failure, Alerted} =
  <*FATAL Convert.Failed*>
  VAR a := NEW(REF ARRAY OF CHAR, Longest + precision);
  BEGIN
    FastPutString(wr, SUBARRAY(a^, 0, Convert.FromFloat(a^, r, precision, style)))
  END FastPutReal;

PROCEDURE FastPutLongReal(wr: Wr.T; r: LONGREAL; precision: CARDINAL := 6;
                          style := Convert.Style.Mix) RAISES {Failure, Alerted} =
  <*FATAL Convert.Failed*>
  VAR a := NEW(REF ARRAY OF CHAR, Longest + precision);
  BEGIN
    FastPutString(
      wr, SUBARRAY(a^, 0, Convert.FromLongFloat(a^, r, precision, style)))
  END FastPutLongReal;

BEGIN
END UnsafeWr.
