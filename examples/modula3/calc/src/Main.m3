(* Evaluates each argument exactly.  With none, it shows what it can do. *)

MODULE Main;

IMPORT Fmt, IO, Params, Parser, Rational;

CONST
  Samples = ARRAY OF TEXT {"0.1 + 0.2", "1/2 + 1/3 + 1/6", "(2/3) ^ -10", "1 / (2 - 2)"};
  Reason = ARRAY Rational.Fault OF TEXT {"division by zero", "too large"};

PROCEDURE Show(text: TEXT) =
  BEGIN
    TRY
      IO.Put(text & " = " & Rational.ToText(Parser.Parse(text).eval()) & "\n")
    EXCEPT
    | Rational.Error(fault) => IO.Put(text & ": " & Reason[fault] & "\n")
    | Parser.Error(mistake) =>
        IO.Put(text & "\n" & Fmt.Pad("^", mistake.index + 1));
        IO.Put(" expected " & mistake.expected & "\n")
    END
  END Show;

BEGIN
  FOR i := 1 TO Params.Count - 1 DO Show(Params.Get(i)) END;
  IF Params.Count = 1 THEN
    FOR i := FIRST(Samples) TO LAST(Samples) DO Show(Samples[i]) END
  END
END Main.
