MODULE Main;

IMPORT IO, Fmt, RuntimeError;

TYPE Detail = RECORD code: INTEGER; text: TEXT END;

EXCEPTION Plain; Rich(Detail);

VAR detail := Detail{1, "one"};

PROCEDURE Fail(rich: BOOLEAN) RAISES {Plain, Rich} =
  BEGIN
    TRY
      IF rich THEN RAISE Rich(detail) ELSE RAISE Plain END
    FINALLY
      INC(detail.code);
      IO.Put("finally ")
    END
  END Fail;

PROCEDURE Overrule(): INTEGER =
  BEGIN
    LOOP
      TRY RETURN 1 FINALLY EXIT END
    END;
    LOOP
      TRY EXIT EXCEPT ELSE IO.Put("ELSE takes EXIT ") END;
      TRY RETURN 3 EXCEPT ELSE IO.Put("and RETURN ") END;
      EXIT
    END;
    RETURN 2
  END Overrule;

PROCEDURE Careless() =
  <*FATAL Plain, Rich*>
  BEGIN
    Fail(FALSE)
  END Careless;

VAR digit: [0 .. 9] := 9;
BEGIN
  FOR rich := FALSE TO TRUE DO
    TRY
      TRY Fail(rich) EXCEPT Plain => IO.Put("plain\n") END
    EXCEPT
    | Plain => IO.Put("handled twice\n")
    | Rich (d) => IO.Put(d.text & " " & Fmt.Int(d.code) & "\n")
    END
  END;
  IO.Put(Fmt.Int(Overrule()) & "\n");
  TRY INC(digit) EXCEPT RuntimeError.E (kind) => IO.Put(RuntimeError.Tag(kind) & "\n") END;
  IO.Put("no newline before the end");
  TRY Careless() FINALLY IO.Put("never runs") END
END Main.
