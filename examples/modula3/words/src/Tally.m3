MODULE Tally;

IMPORT ASCII, Rd, Text, TextArraySort, TextIntTbl, Thread;

REVEAL T = BRANDED "Tally" REF RECORD counts: TextIntTbl.T END;

PROCEDURE New(): T =
  BEGIN
    RETURN NEW(T, counts := NEW(TextIntTbl.Default).init())
  END New;

PROCEDURE Read(t: T; rd: Rd.T) RAISES {Rd.Failure, Thread.Alerted} =
  VAR word := "";

  PROCEDURE EndWord() =
    BEGIN
      IF NOT Text.Empty(word) THEN EVAL t.counts.put(word, Count(t, word) + 1) END;
      word := ""
    END EndWord;

  BEGIN
    TRY
      LOOP
        WITH ch = Rd.GetChar(rd) DO
          IF ch IN ASCII.Letters THEN
            word := word & Text.FromChar(ASCII.Lower[ch])
          ELSE
            EndWord()
          END
        END
      END
    EXCEPT Rd.EndOfFile => EndWord()
    END
  END Read;

PROCEDURE Count(t: T; word: TEXT): CARDINAL =
  VAR count := 0;
  BEGIN
    EVAL t.counts.get(word, count);
    RETURN count
  END Count;

PROCEDURE Top(t: T; n: CARDINAL := DefaultLength): REF ARRAY OF Entry =
  VAR
    words := NEW(REF ARRAY OF TEXT, t.counts.size());
    top := NEW(REF ARRAY OF Entry, MIN(n, t.counts.size()));
    iterator := t.counts.iterate();
    count: INTEGER;

  PROCEDURE ByRank(a, b: TEXT): [-1..1] =
    BEGIN
      IF Count(t, a) > Count(t, b) THEN RETURN -1 END;
      IF Count(t, a) < Count(t, b) THEN RETURN 1 END;
      RETURN Text.Compare(a, b)
    END ByRank;

  BEGIN
    FOR i := 0 TO LAST(words^) DO EVAL iterator.next(words[i], count) END;
    TextArraySort.Sort(words^, ByRank);
    FOR i := 0 TO LAST(top^) DO top[i] := Entry{words[i], Count(t, words[i])} END;
    RETURN top
  END Top;

BEGIN
END Tally.
