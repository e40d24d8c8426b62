MODULE TextExtras;

IMPORT ASCII, RTText, Text;

PROCEDURE Compare(t, u: T): INTEGER =
  BEGIN RETURN Text.Compare(t, u) END Compare;

PROCEDURE CIEqual(t, u: T): BOOLEAN =
  BEGIN RETURN Text.Equal(RTText.Lower(t), RTText.Lower(u)) END CIEqual;

PROCEDURE CICompare(t, u: T): INTEGER =
  BEGIN RETURN Text.Compare(RTText.Lower(t), RTText.Lower(u)) END CICompare;

PROCEDURE CIHash(t: T): INTEGER =
  BEGIN RETURN Text.Hash(RTText.Lower(t)) END CIHash;

PROCEDURE CheckStart(t: T; index: CARDINAL) =
  BEGIN
    <*ASSERT index <= Text.Length(t), "the search starts beyond the text"*>
  END CheckStart;

PROCEDURE FindChar(t: T; ch: CHAR; VAR index: CARDINAL): BOOLEAN =
  BEGIN RETURN FindSub(t, Text.FromChar(ch), index) END FindChar;

PROCEDURE FindSub(t, sub: T; VAR index: CARDINAL): BOOLEAN =
  BEGIN
    CheckStart(t, index);
    WITH at = RTText.Find(t, sub, index) DO
      IF at < 0 THEN index := Text.Length(t) ELSE index := at END;
      RETURN at >= 0
    END
  END FindSub;

PROCEDURE FindCharSet(t: T; READONLY charSet: ASCII.Set; VAR index: CARDINAL):
  BOOLEAN =
  BEGIN
    CheckStart(t, index);
    WHILE index < Text.Length(t) DO
      WITH code = ORD(Text.GetWideChar(t, index)) DO
        IF code <= ORD(LAST(CHAR)) AND VAL(code, CHAR) IN charSet THEN RETURN TRUE END
      END;
      INC(index)
    END;
    RETURN FALSE
  END FindCharSet;

PROCEDURE Extract(t: T; fx, tx: CARDINAL): T =
  BEGIN RETURN Text.Sub(t, fx, tx - fx) END Extract;

PROCEDURE JoinN(READONLY texts: ARRAY OF TEXT): T =
  VAR all := "";
  BEGIN
    <*ASSERT NUMBER(texts) > 0, "there is nothing to join"*>
    FOR i := 0 TO LAST(texts) DO all := all & texts[i] END;
    RETURN all
  END JoinN;

PROCEDURE Join(t1, t2, t3, t4, t5: T := NIL): T =
  VAR texts := ARRAY [0 .. 4] OF T{t1, t2, t3, t4, t5}; n := NUMBER(texts);
  BEGIN
    WHILE n > 0 AND texts[n - 1] = NIL DO DEC(n) END;
    RETURN JoinN(SUBARRAY(texts, 0, n))
  END Join;

PROCEDURE PatternMatch(t, pattern: TEXT): BOOLEAN =
  (* On a mismatch only the latest asterisk need take one more character, so
     the time is at most the product of the two lengths. *)
  VAR i, p := 0; afterStar, taken := -1;

  PROCEDURE At(p: INTEGER): INTEGER =
    BEGIN
      IF p >= Text.Length(pattern) THEN RETURN -1 END;
      RETURN ORD(Text.GetWideChar(pattern, p))
    END At;

  BEGIN
    LOOP
      WITH escaped = At(p) = ORD('\\'), wanted = At(p + ORD(escaped)) DO
        IF NOT escaped AND wanted = ORD('*') THEN
          INC(p);
          afterStar := p;
          taken := i
        ELSIF i = Text.Length(t) THEN
          RETURN wanted < 0
        ELSIF wanted = ORD(Text.GetWideChar(t, i))
          OR (NOT escaped AND wanted = ORD('?')) THEN
          INC(i);
          INC(p, 1 + ORD(escaped))
        ELSIF afterStar < 0 THEN
          RETURN FALSE
        ELSE
          INC(taken);
          i := taken;
          p := afterStar
        END
      END
    END
  END PatternMatch;

BEGIN
END TextExtras.
