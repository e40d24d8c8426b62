(* Writes the primes up to its argument, or up to 100, ten to a line. *)

MODULE Main;

IMPORT FloatMode, Fmt, IO, Lex, Params, Process, Scan, Sieve, Stdio;

PROCEDURE Limit(): CARDINAL =
  BEGIN
    IF Params.Count < 2 THEN RETURN 100 END;
    TRY
      RETURN MAX(0, Scan.Int(Params.Get(1)))
    EXCEPT Lex.Error, FloatMode.Trap =>
      IO.Put("usage: sieve [LIMIT]\n", Stdio.stderr);
      Process.Exit(2);
      RETURN 0
    END
  END Limit;

VAR primes := Sieve.Primes(Limit()); p: INTEGER; found := 0;

BEGIN
  WHILE primes.receive(p) DO
    IO.Put(" " & Fmt.Pad(Fmt.Int(p), 4));
    INC(found);
    IF found MOD 10 = 0 THEN IO.Put("\n") END
  END;
  IF found MOD 10 # 0 THEN IO.Put("\n") END
END Main.
