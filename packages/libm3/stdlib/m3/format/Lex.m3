MODULE Lex;

IMPORT FloatMode, Long, Rd, RdClass, RTLex, RTWindow, Text, UnsafeRd, Word;
IMPORT Scan AS Whole;
FROM RTLex IMPORT Grammar;
FROM Thread IMPORT Alerted;

PROCEDURE Span(rd: Rd.T; READONLY cs: SET OF CHAR): CARDINAL =
  (* Count the window's next characters that are in "cs". *)
  VAR start := rd.st + rd.cur - rd.lo; n: CARDINAL := 0;
  BEGIN
    WHILE n < rd.hi - rd.cur AND rd.buff[start + n] IN cs DO INC(n) END;
    RETURN n
  END Span;

PROCEDURE Scan(rd: Rd.T; READONLY cs: SET OF CHAR := NonBlanks): TEXT
  RAISES {Rd.Failure, Alerted} =
  VAR text := "";
  BEGIN
    LOCK rd DO
      WHILE NOT UnsafeRd.FastEOF(rd) DO
        text := text & RTWindow.Take(rd, Span(rd, cs));
        IF rd.cur < rd.hi THEN EXIT END
      END
    END;
    RETURN text
  END Scan;

PROCEDURE Skip(rd: Rd.T; READONLY cs: SET OF CHAR := Blanks)
  RAISES {Rd.Failure, Alerted} =
  BEGIN
    LOCK rd DO
      WHILE NOT UnsafeRd.FastEOF(rd) DO
        INC(rd.cur, Span(rd, cs));
        IF rd.cur < rd.hi THEN EXIT END
      END
    END
  END Skip;

PROCEDURE Match(rd: Rd.T; t: TEXT) RAISES {Error, Rd.Failure, Alerted} =
  BEGIN
    TRY
      FOR i := 0 TO Text.Length(t) - 1 DO
        IF Rd.GetChar(rd) # Text.GetChar(t, i) THEN Rd.UnGetChar(rd); RAISE Error END
      END
    EXCEPT
    | Rd.EndOfFile => RAISE Error
    END
  END Match;

PROCEDURE Token(rd: Rd.T; g: Grammar; base: [2 .. 16] := 10): TEXT
  RAISES {Rd.Failure, Alerted} =

  PROCEDURE Extent(ahead: TEXT; final: BOOLEAN): INTEGER =
    VAR n := RTLex.Extent(g, base, ahead);
    BEGIN
      IF final OR n < Text.Length(ahead) THEN RETURN n ELSE RETURN -1 END
    END Extent;

  BEGIN
    Skip(rd);
    RETURN RTWindow.Token(rd, Extent)
  END Token;

PROCEDURE Bool(rd: Rd.T): BOOLEAN RAISES {Error, Rd.Failure, Alerted} =
  BEGIN
    RETURN Whole.Bool(Token(rd, Grammar.Bool))
  END Bool;

PROCEDURE Int(rd: Rd.T; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  VAR n: INTEGER;
  BEGIN
    IF defaultBase = 10 THEN
      Skip(rd);
      LOCK rd DO IF ShortDecimal(rd, n) THEN RETURN n END END
    END;
    RETURN Whole.Int(Token(rd, Grammar.Int, defaultBase), defaultBase)
  END Int;

PROCEDURE ShortDecimal(rd: Rd.T; VAR n: INTEGER): BOOLEAN =
  (* The usual case, for speed: consume a plain decimal that is too short to
     overflow, if the window also shows that it ends. *)
  VAR
    start := rd.st + rd.cur - rd.lo;
    limit := start + MIN(rd.hi - rd.cur, 16);
    first := start + ORD(start < limit AND rd.buff[start] = '-');
    value := 0;
  BEGIN
    FOR i := first TO limit - 1 DO
      VAR ch := rd.buff[i];
      BEGIN
        IF ch < '0' OR ch > '9' THEN
          IF i = first OR ch = '_' THEN EXIT END;
          IF first > start THEN n := -value ELSE n := value END;
          INC(rd.cur, i - start);
          RETURN TRUE
        END;
        value := 10 * value + (ORD(ch) - ORD('0'))
      END
    END;
    RETURN FALSE
  END ShortDecimal;

PROCEDURE LongInt(rd: Rd.T; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN VAL(Int(rd, defaultBase), LONGINT)
  END LongInt;

PROCEDURE Unsigned(rd: Rd.T; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN Whole.Unsigned(Token(rd, Grammar.Unsigned, defaultBase), defaultBase)
  END Unsigned;

PROCEDURE LongUnsigned(rd: Rd.T; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN VAL(Unsigned(rd, defaultBase), LONGINT)
  END LongUnsigned;

PROCEDURE Real(rd: Rd.T): REAL RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN Whole.Real(Token(rd, Grammar.Float))
  END Real;

PROCEDURE LongReal(rd: Rd.T): LONGREAL
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN Whole.LongReal(Token(rd, Grammar.Float))
  END LongReal;

PROCEDURE Extended(rd: Rd.T): EXTENDED
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN Whole.Extended(Token(rd, Grammar.Float))
  END Extended;

BEGIN
END Lex.
