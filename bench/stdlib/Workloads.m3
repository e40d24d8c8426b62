MODULE Workloads;

IMPORT Fmt, IntArraySort, IntIntTbl, IntSeq, Lex, Rd, Text, TextIntTbl, TextRd,
       TextWr, Wr;

<*FATAL ANY*>

PROCEDURE Scatter(i: INTEGER): INTEGER =
  BEGIN RETURN (i MOD 65521) * (i MOD 16381) MOD 1000003 END Scatter;

PROCEDURE IntTable(n: INTEGER): INTEGER =
  VAR table := NEW(IntIntTbl.Default).init(); count, sum := 0;
  BEGIN
    FOR i := 1 TO n DO
      WITH key = Scatter(i) DIV 8 DO
        IF NOT table.get(key, count) THEN count := 0 END;
        EVAL table.put(key, count + 1);
        INC(sum, count)
      END
    END;
    RETURN sum + table.size()
  END IntTable;

PROCEDURE TextTable(n: INTEGER): INTEGER =
  VAR table := NEW(TextIntTbl.Default).init(); count, sum := 0;
  BEGIN
    FOR i := 1 TO n DO
      WITH key = "word" & Fmt.Int(Scatter(i) DIV 32) DO
        IF NOT table.get(key, count) THEN count := 0 END;
        EVAL table.put(key, count + 1);
        INC(sum, count)
      END
    END;
    RETURN sum + table.size()
  END TextTable;

PROCEDURE Sequence(n: INTEGER): INTEGER =
  VAR s := NEW(IntSeq.T).init(); sum := 0;
  BEGIN
    FOR i := 1 TO n DO s.addhi(i MOD 1000) END;
    FOR i := 0 TO n - 1 DO INC(sum, s.get(i)) END;
    WHILE s.size() > 0 DO INC(sum, s.remhi()) END;
    RETURN sum
  END Sequence;

PROCEDURE ArraySort(n: INTEGER): INTEGER =
  VAR a := NEW(REF ARRAY OF INTEGER, n);
  BEGIN
    FOR i := 0 TO n - 1 DO a[i] := Scatter(i) END;
    IntArraySort.Sort(a^);
    RETURN a[n DIV 3]
  END ArraySort;

PROCEDURE Listing(n: INTEGER): TEXT =
  VAR wr := TextWr.New();
  BEGIN
    FOR i := 1 TO n DO
      Wr.PutText(wr, Fmt.Int(i));
      Wr.PutChar(wr, ' ');
      Wr.PutText(wr, Fmt.Int(Scatter(i)));
      Wr.PutText(wr, "\n")
    END;
    RETURN TextWr.ToText(wr)
  END Listing;

PROCEDURE Writing(n: INTEGER): INTEGER =
  VAR text := Listing(n);
  BEGIN RETURN Text.Length(text) + ORD(Text.GetChar(text, n)) END Writing;

PROCEDURE Formatting(n: INTEGER): INTEGER =
  VAR sum := 0;
  BEGIN
    FOR i := 1 TO n DO
      WITH price = Fmt.LongReal(FLOAT(i, LONGREAL) / 7.0D0, Fmt.Style.Fix, 2),
           row = Fmt.F("%-8s%10s", Fmt.Int(i, 16), price) DO
        INC(sum, ORD(Text.GetChar(row, 17)))
      END
    END;
    RETURN sum
  END Formatting;

PROCEDURE Lines(n: INTEGER): INTEGER =
  VAR rd := TextRd.New(Listing(n)); sum := 0;
  BEGIN
    WHILE NOT Rd.EOF(rd) DO INC(sum, Text.Length(Rd.GetLine(rd))) END;
    RETURN sum
  END Lines;

PROCEDURE Numbers(n: INTEGER): INTEGER =
  VAR rd := TextRd.New(Listing(n)); sum := 0;
  BEGIN
    FOR i := 1 TO 2 * n DO INC(sum, Lex.Int(rd)) END;
    RETURN sum
  END Numbers;

BEGIN
END Workloads.
