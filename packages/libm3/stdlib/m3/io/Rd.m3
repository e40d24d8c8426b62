MODULE Rd;

IMPORT RdClass, RTWindow, Text;
FROM Thread IMPORT Alerted;
FROM UnsafeRd IMPORT
  FastCharsReady, FastClose, FastEOF, FastGetChar, FastGetSub, FastGetWideChar,
  FastGetWideSub, FastIndex, FastLength;

PROCEDURE GetChar(rd: T): CHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetChar(rd) END
  END GetChar;

PROCEDURE EOF(rd: T): BOOLEAN RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastEOF(rd) END
  END EOF;

PROCEDURE GetLine(rd: T): TEXT RAISES {EndOfFile, Failure, Alerted} =
  VAR line := "";
  BEGIN
    LOCK rd DO
      IF FastEOF(rd) THEN RAISE EndOfFile END;
      REPEAT
        line := line & RTWindow.Take(rd, BeforeLineFeed(rd));
        IF rd.cur < rd.hi THEN INC(rd.cur); RETURN WithoutReturn(line) END
      UNTIL FastEOF(rd);
      RETURN line
    END
  END GetLine;

PROCEDURE BeforeLineFeed(rd: T): CARDINAL =
  (* Count the unread characters of the window, up to any line feed. *)
  VAR buff := rd.buff; start := rd.st + rd.cur - rd.lo;
  BEGIN
    FOR i := start TO rd.st + rd.hi - rd.lo - 1 DO
      IF buff[i] = '\n' THEN RETURN i - start END
    END;
    RETURN rd.hi - rd.cur
  END BeforeLineFeed;

PROCEDURE WithoutReturn(line: TEXT): TEXT =
  VAR last := Text.Length(line) - 1;
  BEGIN
    IF last < 0 OR Text.GetWideChar(line, last) # W'\r' THEN RETURN line END;
    RETURN Text.Sub(line, 0, last)
  END WithoutReturn;

PROCEDURE GetText(rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted} =
  VAR text := "";
  BEGIN
    LOCK rd DO
      RTWindow.CheckOpen(rd);
      WHILE Text.Length(text) < len AND NOT FastEOF(rd) DO
        text := text & RTWindow.Take(rd, MIN(len - Text.Length(text), rd.hi - rd.cur))
      END
    END;
    RETURN text
  END GetText;

PROCEDURE GetSub(rd: T; VAR str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetSub(rd, str) END
  END GetSub;

PROCEDURE GetSubLine(rd: T; VAR str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted} =
  <*FATAL EndOfFile*>
  BEGIN
    LOCK rd DO
      FOR i := 0 TO LAST(str) DO
        IF FastEOF(rd) THEN RETURN i END;
        str[i] := FastGetChar(rd);
        IF str[i] = '\n' THEN RETURN i + 1 END
      END
    END;
    RETURN NUMBER(str)
  END GetSubLine;

PROCEDURE GetWideChar(rd: T): WIDECHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetWideChar(rd) END
  END GetWideChar;

PROCEDURE GetWideLine(rd: T): TEXT RAISES {EndOfFile, Failure, Alerted} =
  VAR line := "";
  BEGIN
    LOCK rd DO
      REPEAT
        WITH ch = FastGetWideChar(rd) DO
          IF ch = W'\n' THEN RETURN WithoutReturn(line) END;
          line := line & Text.FromWideChar(ch)
        END
      UNTIL FastEOF(rd)
    END;
    RETURN line
  END GetWideLine;

PROCEDURE GetWideText(rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted} =
  <*FATAL EndOfFile*>
  VAR text := "";
  BEGIN
    LOCK rd DO
      RTWindow.CheckOpen(rd);
      WHILE Text.Length(text) < len AND NOT FastEOF(rd) DO
        text := text & Text.FromWideChar(FastGetWideChar(rd))
      END
    END;
    RETURN text
  END GetWideText;

PROCEDURE GetWideSub(rd: T; VAR str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetWideSub(rd, str) END
  END GetWideSub;

PROCEDURE GetWideSubLine(rd: T; VAR str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted} =
  <*FATAL EndOfFile*>
  VAR n: CARDINAL := 0;
  BEGIN
    LOCK rd DO
      WHILE n < NUMBER(str) AND (n = 0 OR str[n - 1] # W'\n')
        AND NOT FastEOF(rd) DO
        str[n] := FastGetWideChar(rd);
        INC(n)
      END
    END;
    RETURN n
  END GetWideSubLine;

PROCEDURE UnGetChar(rd: T) =
  BEGIN
    EVAL UnGetCharMulti(rd, 1)
  END UnGetChar;

PROCEDURE UnGetCharMulti(rd: T; n: UnGetCount := 1): CARDINAL =
  BEGIN
    LOCK rd DO RETURN RTWindow.StepBack(rd, n) END
  END UnGetCharMulti;

PROCEDURE CharsReady(rd: T): CARDINAL RAISES {Failure} =
  BEGIN
    LOCK rd DO RETURN FastCharsReady(rd) END
  END CharsReady;

PROCEDURE Index(rd: T): CARDINAL =
  BEGIN
    LOCK rd DO RETURN FastIndex(rd) END
  END Index;

PROCEDURE Length(rd: T): INTEGER RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastLength(rd) END
  END Length;

PROCEDURE Seek(rd: T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO
      RTWindow.CheckOpen(rd);
      <*ASSERT rd.seekable, "the reader is not seekable"*>
      RTWindow.Resume(rd);
      IF rd.lo <= n AND n <= rd.hi THEN
        rd.cur := n
      ELSE
        EVAL rd.seek(n, FALSE)
      END
    END
  END Seek;

PROCEDURE Close(rd: T) RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO FastClose(rd) END
  END Close;

PROCEDURE Seekable(rd: T): BOOLEAN =
  BEGIN
    RETURN rd.seekable
  END Seekable;

PROCEDURE Intermittent(rd: T): BOOLEAN =
  BEGIN
    RETURN rd.intermittent
  END Intermittent;

PROCEDURE Closed(rd: T): BOOLEAN =
  BEGIN
    RETURN rd.closed
  END Closed;

BEGIN
END Rd.
