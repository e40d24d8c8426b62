(* An INTEGER has 64 bits, and all are exact. *)

MODULE Main;

IMPORT Fmt, IO;

PROCEDURE Factorial(n: [0 .. 20]): INTEGER =
  BEGIN
    IF n = 0 THEN RETURN 1 END;
    RETURN n * Factorial(n - 1)
  END Factorial;

BEGIN
  FOR n := 0 TO 20 BY 2 DO
    IO.Put(Fmt.F("%2s! = %s\n", Fmt.Int(n),
                 Fmt.Int(Factorial(n))))
  END
END Main.
