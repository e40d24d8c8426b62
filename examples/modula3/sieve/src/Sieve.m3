MODULE Sieve;

IMPORT IntChannel, Thread;

(* Only the thread that fills a channel closes it. *)
<* FATAL IntChannel.Closed *>

TYPE
  Stage = Thread.Closure OBJECT in, out: IntChannel.T; n: CARDINAL END;

(* Run "stage" in a thread of its own, and return the channel that it fills. *)
PROCEDURE Start(stage: Stage): IntChannel.T =
  BEGIN
    stage.out := NEW(IntChannel.T).init(16);
    EVAL Thread.Fork(stage);
    RETURN stage.out
  END Start;

PROCEDURE Count(self: Stage): REFANY =
  BEGIN
    FOR i := 2 TO self.n DO self.out.send(i) END;
    self.out.close();
    RETURN NIL
  END Count;

PROCEDURE Filter(self: Stage): REFANY =
  VAR i: INTEGER;
  BEGIN
    WHILE self.in.receive(i) DO
      IF i MOD self.n # 0 THEN self.out.send(i) END
    END;
    self.out.close();
    RETURN NIL
  END Filter;

PROCEDURE Collect(self: Stage): REFANY =
  VAR last := Start(NEW(Stage, apply := Count, n := self.n)); p: INTEGER;
  BEGIN
    WHILE last.receive(p) DO
      self.out.send(p);
      IF p <= self.n DIV p THEN
        last := Start(NEW(Stage, apply := Filter, in := last, n := p))
      END
    END;
    self.out.close();
    RETURN NIL
  END Collect;

PROCEDURE Primes(limit: CARDINAL): IntChannel.T =
  BEGIN
    RETURN Start(NEW(Stage, apply := Collect, n := limit))
  END Primes;

BEGIN
END Sieve.
