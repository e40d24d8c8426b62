MODULE Sx;

IMPORT Atom, Lex, Rd, RdUtils, RefList, RTSxToken, RTWindow, Text, Thread, Wr;
FROM RTSxToken IMPORT Kind;

CONST MaxNesting = 1000;

PROCEDURE FromChar(c: CHAR): REF CHAR =
  VAR ref := NEW(REF CHAR);
  BEGIN ref^ := c; RETURN ref END FromChar;

PROCEDURE FromInt(i: INTEGER): REF INTEGER =
  VAR ref := NEW(REF INTEGER);
  BEGIN ref^ := i; RETURN ref END FromInt;

PROCEDURE FromReal(r: REAL): REF REAL =
  VAR ref := NEW(REF REAL);
  BEGIN ref^ := r; RETURN ref END FromReal;

PROCEDURE FromLongReal(r: LONGREAL): REF LONGREAL =
  VAR ref := NEW(REF LONGREAL);
  BEGIN ref^ := r; RETURN ref END FromLongReal;

PROCEDURE FromExtended(r: EXTENDED): REF EXTENDED =
  VAR ref := NEW(REF EXTENDED);
  BEGIN ref^ := r; RETURN ref END FromExtended;

PROCEDURE FromBool(b: BOOLEAN): Atom.T =
  BEGIN
    IF b THEN RETURN True ELSE RETURN False END
  END FromBool;

(* Reading. *)

REVEAL Syntax = BRANDED "Sx.Syntax" REF ARRAY CHAR OF ReadMacro;

PROCEDURE CopySyntax(s: Syntax := NIL): Syntax =
  VAR copy := NEW(Syntax);
  BEGIN
    IF s # NIL THEN copy^ := s^ END;
    RETURN copy
  END CopySyntax;

PROCEDURE SetReadMacro(s: Syntax; ch: CHAR; m: ReadMacro) =
  BEGIN
    <*ASSERT s # NIL, "the standard syntax cannot be changed"*>
    <*ASSERT NOT (ch IN Lex.Blanks OR ch = ';'), "the reader skips this character"*>
    s[ch] := m
  END SetReadMacro;

PROCEDURE Read(rd: Rd.T; syntax: Syntax := NIL): T
  RAISES {ReadError, Rd.EndOfFile, Thread.Alerted} =
  VAR items: RefList.T;
  BEGIN
    TRY
      REPEAT items := Items(rd, Peek(rd), ')', syntax, 0) UNTIL items # NIL
    EXCEPT
    | Rd.Failure (code) => RAISE ReadError(RdUtils.FailureText(code))
    END;
    IF items.tail # NIL THEN
      RAISE ReadError("a read macro gave several expressions where one is needed")
    END;
    RETURN items.head
  END Read;

PROCEDURE ReadDelimitedList(rd: Rd.T; delim: CHAR; syntax: Syntax := NIL):
  RefList.T RAISES {ReadError, Thread.Alerted} =
  BEGIN
    RETURN List(rd, delim, syntax, 1)
  END ReadDelimitedList;

PROCEDURE List(rd: Rd.T; delim: CHAR; syntax: Syntax; depth: CARDINAL): RefList.T
  RAISES {ReadError, Thread.Alerted} =
  VAR reversed: RefList.T := NIL; next: CHAR;
  BEGIN
    IF depth > MaxNesting THEN RAISE ReadError("lists are nested too deep") END;
    TRY
      LOOP
        next := Peek(rd);
        IF next = delim THEN EVAL Rd.GetChar(rd); EXIT END;
        reversed := RefList.AppendD(
          RefList.Reverse(Items(rd, next, delim, syntax, depth)), reversed)
      END
    EXCEPT
    | Rd.EndOfFile => RAISE ReadError("a list has no closing " & Text.FromChar(delim))
    | Rd.Failure (code) => RAISE ReadError(RdUtils.FailureText(code))
    END;
    RETURN RefList.ReverseD(reversed)
  END List;

PROCEDURE Peek(rd: Rd.T): CHAR RAISES {Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  (* Skip white space and comments, and return the next character unread. *)
  CONST InLine = SET OF CHAR{FIRST(CHAR) .. LAST(CHAR)} - SET OF CHAR{'\n', '\r'};
  BEGIN
    LOOP
      Lex.Skip(rd);
      WITH next = Rd.GetChar(rd) DO
        IF next # ';' THEN Rd.UnGetChar(rd); RETURN next END
      END;
      Lex.Skip(rd, InLine)
    END
  END Peek;

PROCEDURE Items(rd: Rd.T; first, delim: CHAR; syntax: Syntax; depth: CARDINAL):
  RefList.T RAISES {ReadError, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  (* Read what begins with "first": one expression or, by a macro, any number. *)
  BEGIN
    IF syntax # NIL AND syntax[first] # NIL THEN
      EVAL Rd.GetChar(rd);
      RETURN syntax[first].read(rd, syntax)
    ELSIF first = '(' THEN
      EVAL Rd.GetChar(rd);
      RETURN RefList.List1(List(rd, ')', syntax, depth + 1))
    END;
    RETURN RefList.List1(Token(rd, delim))
  END Items;

PROCEDURE Token(rd: Rd.T; delim: CHAR): T
  RAISES {ReadError, Rd.Failure, Thread.Alerted} =
  VAR token: RTSxToken.T;

  PROCEDURE Extent(ahead: TEXT; final: BOOLEAN): INTEGER =
    BEGIN
      token := RTSxToken.Read(ahead, final, delim);
      RETURN token.length
    END Extent;

  BEGIN
    EVAL RTWindow.Token(rd, Extent);
    CASE token.kind OF
    | Kind.Text => RETURN token.text
    | Kind.Atom => RETURN Atom.FromText(token.text)
    | Kind.Char => RETURN FromChar(VAL(token.int, CHAR))
    | Kind.Int => RETURN FromInt(token.int)
    | Kind.Real => RETURN FromReal(FLOAT(token.float, REAL))
    | Kind.LongReal => RETURN FromLongReal(token.float)
    | Kind.Extended => RETURN FromExtended(FLOAT(token.float, EXTENDED))
    | Kind.Error => RAISE ReadError(token.text)
    END
  END Token;

(* Printing. *)

PROCEDURE Print(wr: Wr.T; sx: T;
                maxDepth: CARDINAL := LAST(CARDINAL);
                maxLength: CARDINAL := LAST(CARDINAL))
  RAISES {PrintError, Wr.Failure, Thread.Alerted} =

  PROCEDURE Show(sx: T; depth: CARDINAL)
    RAISES {PrintError, Wr.Failure, Thread.Alerted} =
    VAR rest: RefList.T; shown: CARDINAL := 0;
    BEGIN
      IF NOT ISTYPE(sx, RefList.T) THEN
        Wr.PutText(wr, RTSxToken.Spell(ToToken(sx)));
        RETURN
      END;
      IF depth >= maxDepth THEN Wr.PutText(wr, "..."); RETURN END;
      IF depth = MaxNesting THEN RAISE PrintError("lists are nested too deep") END;
      rest := sx;
      Wr.PutChar(wr, '(');
      WHILE rest # NIL DO
        IF shown > 0 THEN Wr.PutChar(wr, ' ') END;
        IF shown = maxLength THEN Wr.PutText(wr, "..."); EXIT END;
        Show(rest.head, depth + 1);
        rest := rest.tail;
        INC(shown)
      END;
      Wr.PutChar(wr, ')')
    END Show;

  BEGIN
    Show(sx, 0)
  END Print;

PROCEDURE ToToken(sx: T): RTSxToken.T RAISES {PrintError} =
  TYPE Tok = RTSxToken.T;
  BEGIN
    TYPECASE sx OF
    | TEXT (t) => RETURN Tok{Kind.Text, text := t}
    | Atom.T (a) => RETURN Tok{Kind.Atom, text := Atom.ToText(a)}
    | REF CHAR (r) => RETURN Tok{Kind.Char, int := ORD(r^)}
    | REF INTEGER (r) => RETURN Tok{Kind.Int, int := r^}
    | REF REAL (r) => RETURN Tok{Kind.Real, float := FLOAT(r^, LONGREAL)}
    | REF LONGREAL (r) => RETURN Tok{Kind.LongReal, float := r^}
    | REF EXTENDED (r) => RETURN Tok{Kind.Extended, float := FLOAT(r^, LONGREAL)}
    ELSE RAISE PrintError("this value is not a symbolic expression")
    END
  END ToToken;

BEGIN
  True := Atom.FromText("TRUE");
  False := Atom.FromText("FALSE")
END Sx.
