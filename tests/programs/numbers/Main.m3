MODULE Main;

IMPORT IO, Fmt, Long, Word;

PROCEDURE Show(n: INTEGER) =
  BEGIN IO.Put(Fmt.Int(n) & "\n") END Show;

PROCEDURE Apply(op: PROCEDURE (x, y: Word.T): Word.T): INTEGER =
  BEGIN RETURN op(12, 10) END Apply;

VAR
  seven := 7;
  edge := 9007199254740991;
  top := LAST(INTEGER);
  long := 3L;
  factorial := 1;
  count := 0;
  third := 1.0;
  half := -2.5D0;
BEGIN
  IO.Put(Fmt.F("%s %s %s %s\n", Fmt.Int((-seven) DIV 2), Fmt.Int((-seven) MOD 2),
                                Fmt.Int(seven DIV (-2)), Fmt.Int(seven MOD (-2))));
  Show(edge + 2);
  Show(edge + 2 - seven);
  FOR i := 1 TO 20 DO factorial := factorial * i END;
  Show(factorial);
  Show(Word.Plus(top, 1));
  Show(Word.Divide(-seven, 2));
  Show(Word.Insert(0, seven, 61, 3));
  Show(Apply(Word.Xor));
  FOR i := top - 2 TO top DO INC(count) END;
  FOR i := edge + 2 TO edge - 2 BY -1 DO INC(count) END;
  FOR b := FALSE TO TRUE DO INC(count, ORD(b)) END;
  Show(count);
  IO.Put(Fmt.LongInt(Long.LeftShift(long, 61) + VAL(seven, LONGINT)) & "\n");
  third := third / 3.0;
  IO.Put(Fmt.LongReal(FLOAT(third, LONGREAL)) & "\n");
  IO.Put(Fmt.Real(FLOAT(16777210 + seven) - 16777216.0) & "\n");
  IO.Put(Fmt.F("%s %s %s\n", Fmt.Int(FLOOR(half)), Fmt.Int(CEILING(half)), Fmt.Int(TRUNC(half))));
  IO.Put(Fmt.LongReal(half MOD 2.0D0) & " " & Fmt.LongReal(FLOAT((seven - 7) * (-seven), LONGREAL)) & "\n");
  Show(ROUND(half * 1.0D18))
END Main.
