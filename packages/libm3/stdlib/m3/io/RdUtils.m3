MODULE RdUtils;

IMPORT ASCII, Atom, AtomList, Rd, Text, Thread;

PROCEDURE ToUpperCaseASCII(ch: CHAR): CHAR =
  BEGIN
    RETURN ASCII.Upper[ch]
  END ToUpperCaseASCII;

PROCEDURE Find(rd: Rd.T; pattern: TEXT; canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted} =
  (* The method of Knuth, Morris and Pratt. "border[n]" is the length of the
     longest proper prefix of the pattern's first "n" characters that also
     ends them. *)
  VAR
    length := Text.Length(pattern);
    wanted := NEW(REF ARRAY OF CHAR, length);
    border := NEW(REF ARRAY OF CARDINAL, length + 1);
    matched: CARDINAL := 0;

  PROCEDURE Canon(ch: CHAR): CHAR =
    BEGIN
      IF canonicalize = NIL THEN RETURN ch ELSE RETURN canonicalize(ch) END
    END Canon;

  PROCEDURE Extend(n: CARDINAL; ch: CHAR): CARDINAL =
    BEGIN
      WHILE n > 0 AND wanted[n] # ch DO n := border[n] END;
      RETURN n + ORD(wanted[n] = ch)
    END Extend;

  BEGIN
    FOR i := 0 TO length - 1 DO
      wanted[i] := Canon(Text.GetChar(pattern, i));
      IF i = 0 THEN border[1] := 0 ELSE border[i + 1] := Extend(border[i], wanted[i]) END
    END;
    TRY
      WHILE matched < length DO matched := Extend(matched, Canon(Rd.GetChar(rd))) END
    EXCEPT
    | Rd.EndOfFile => RETURN -1
    END;
    RETURN Rd.Index(rd) - length
  END Find;

PROCEDURE FindString(rd: Rd.T; READONLY pattern: ARRAY OF CHAR;
                     canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN Find(rd, Text.FromChars(pattern), canonicalize)
  END FindString;

PROCEDURE FindChar(rd: Rd.T; pattern: CHAR; canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN Find(rd, Text.FromChar(pattern), canonicalize)
  END FindChar;

PROCEDURE FailureText(f: AtomList.T): TEXT =
  BEGIN
    IF f = NIL THEN RETURN "NIL" END;
    IF f.tail = NIL THEN RETURN Atom.ToText(f.head) END;
    RETURN Atom.ToText(f.head) & ": " & FailureText(f.tail)
  END FailureText;

BEGIN
END RdUtils.
