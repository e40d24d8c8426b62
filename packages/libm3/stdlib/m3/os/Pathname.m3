MODULE Pathname;

IMPORT Text, TextSeq;

CONST Root = "/";

PROCEDURE Valid(pn: T): BOOLEAN =
  BEGIN
    RETURN pn # NIL AND Text.FindChar(pn, '\000') < 0
  END Valid;

PROCEDURE Absolute(pn: T): BOOLEAN =
  BEGIN
    RETURN Text.Equal(Text.Sub(pn, 0, 1), Root)
  END Absolute;

PROCEDURE Decompose(pn: T): Arcs RAISES {Invalid} =
  VAR arcs := NEW(TextSeq.T).init(); start, slash: INTEGER;
  BEGIN
    IF NOT Valid(pn) THEN RAISE Invalid END;
    start := ORD(Absolute(pn));
    IF start = 0 THEN arcs.addhi(NIL) ELSE arcs.addhi(Root) END;
    IF Text.Equal(pn, Root) THEN RETURN arcs END;
    REPEAT
      slash := Text.FindChar(pn, '/', start);
      IF slash < 0 THEN slash := Text.Length(pn) END;
      arcs.addhi(Text.Sub(pn, start, slash - start));
      start := slash + 1
    UNTIL slash = Text.Length(pn);
    RETURN arcs
  END Decompose;

PROCEDURE Compose(a: Arcs): T RAISES {Invalid} =
  VAR pn := "";
  BEGIN
    IF a = NIL OR a.size() = 0 THEN RAISE Invalid END;
    IF a.getlo() # NIL THEN
      IF NOT Text.Equal(a.getlo(), Root) THEN RAISE Invalid END;
      pn := Root
    END;
    FOR i := 1 TO a.size() - 1 DO
      WITH arc = a.get(i) DO
        IF NOT Valid(arc) OR Text.FindChar(arc, '/') >= 0 THEN RAISE Invalid END;
        IF i > 1 THEN pn := pn & "/" END;
        pn := pn & arc
      END
    END;
    RETURN pn
  END Compose;

PROCEDURE Join(pn, base: T; ext: TEXT := NIL): T =
  BEGIN
    IF ext # NIL THEN base := base & "." & ext END;
    IF pn = NIL THEN RETURN base END;
    <*ASSERT NOT Absolute(base), "an absolute pathname cannot go in a directory"*>
    IF Text.Empty(base) THEN RETURN pn END;
    IF LastArc(pn) = Text.Length(pn) THEN RETURN pn & base END;
    RETURN pn & "/" & base
  END Join;

PROCEDURE LastArc(pn: T): CARDINAL =
  (* Return where it starts. *)
  BEGIN
    RETURN Text.FindCharR(pn, '/') + 1
  END LastArc;

PROCEDURE Prefix(pn: T): T =
  BEGIN
    RETURN Text.Sub(pn, 0, MAX(LastArc(pn) - 1, ORD(Absolute(pn))))
  END Prefix;

PROCEDURE Last(pn: T): T =
  BEGIN
    RETURN Text.Sub(pn, LastArc(pn))
  END Last;

PROCEDURE Base(pn: T): T =
  VAR period := Text.FindCharR(pn, '.');
  BEGIN
    IF period < LastArc(pn) OR period = Text.Length(pn) - 1 THEN RETURN pn END;
    RETURN Text.Sub(pn, 0, period)
  END Base;

PROCEDURE LastBase(pn: T): T =
  BEGIN
    RETURN Base(Last(pn))
  END LastBase;

PROCEDURE LastExt(pn: T): TEXT =
  BEGIN
    RETURN Text.Sub(pn, Text.Length(Base(pn)) + 1)
  END LastExt;

PROCEDURE ReplaceExt(pn: T; ext: TEXT): T =
  BEGIN
    IF Text.Empty(Last(pn)) THEN RETURN pn END;
    RETURN Base(pn) & "." & ext
  END ReplaceExt;

BEGIN
  Parent := "..";
  Current := "."
END Pathname.
