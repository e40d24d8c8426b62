MODULE IO;

IMPORT FileRd, FileWr, FloatMode, Fmt, Lex, OSError, Rd, Stdio, Text, Thread, Wr;

<*FATAL Rd.Failure, Wr.Failure, Thread.Alerted*>

PROCEDURE In(rd: Rd.T): Rd.T =
  BEGIN
    IF rd = NIL THEN RETURN Stdio.stdin ELSE RETURN rd END
  END In;

PROCEDURE Out(wr: Wr.T): Wr.T =
  BEGIN
    IF wr = NIL THEN RETURN Stdio.stdout ELSE RETURN wr END
  END Out;

PROCEDURE Put(txt: TEXT; wr: Wr.T := NIL) =
  BEGIN
    Wr.PutText(Out(wr), txt);
    Wr.Flush(Out(wr))
  END Put;

PROCEDURE PutChar(ch: CHAR; wr: Wr.T := NIL) =
  BEGIN
    Put(Text.FromChar(ch), wr)
  END PutChar;

PROCEDURE PutWideChar(ch: WIDECHAR; wr: Wr.T := NIL) =
  BEGIN
    Wr.PutWideChar(Out(wr), ch);
    Wr.Flush(Out(wr))
  END PutWideChar;

PROCEDURE PutInt(n: INTEGER; wr: Wr.T := NIL) =
  BEGIN
    Put(Fmt.Int(n), wr)
  END PutInt;

PROCEDURE PutLongInt(n: LONGINT; wr: Wr.T := NIL) =
  BEGIN
    Put(Fmt.LongInt(n), wr)
  END PutLongInt;

PROCEDURE PutReal(r: REAL; wr: Wr.T := NIL) =
  BEGIN
    Put(Fmt.Real(r), wr)
  END PutReal;

PROCEDURE EOF(rd: Rd.T := NIL): BOOLEAN =
  BEGIN
    RETURN Rd.EOF(In(rd))
  END EOF;

PROCEDURE GetLine(rd: Rd.T := NIL): TEXT RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetLine(In(rd)) EXCEPT Rd.EndOfFile => RAISE Error END
  END GetLine;

PROCEDURE GetChar(rd: Rd.T := NIL): CHAR RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetChar(In(rd)) EXCEPT Rd.EndOfFile => RAISE Error END
  END GetChar;

PROCEDURE GetWideChar(rd: Rd.T := NIL): WIDECHAR RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetWideChar(In(rd)) EXCEPT Rd.EndOfFile => RAISE Error END
  END GetWideChar;

PROCEDURE GetInt(rd: Rd.T := NIL): INTEGER RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Int(In(rd)) EXCEPT Lex.Error, FloatMode.Trap => RAISE Error END
  END GetInt;

PROCEDURE GetLongInt(rd: Rd.T := NIL): LONGINT RAISES {Error} =
  BEGIN
    RETURN VAL(GetInt(rd), LONGINT)
  END GetLongInt;

PROCEDURE GetReal(rd: Rd.T := NIL): REAL RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Real(In(rd)) EXCEPT Lex.Error, FloatMode.Trap => RAISE Error END
  END GetReal;

PROCEDURE OpenRead(f: TEXT): Rd.T =
  BEGIN
    TRY RETURN FileRd.Open(f) EXCEPT OSError.E => RETURN NIL END
  END OpenRead;

PROCEDURE OpenWrite(f: TEXT): Wr.T =
  BEGIN
    TRY RETURN FileWr.Open(f) EXCEPT OSError.E => RETURN NIL END
  END OpenWrite;

BEGIN
END IO.
