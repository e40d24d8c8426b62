(* Writes the ten most frequent words of the standard input. *)

MODULE Main;

IMPORT Fmt, IO, Rd, Stdio, Tally, Thread;

<* FATAL Rd.Failure, Thread.Alerted *>

VAR tally := Tally.New();

BEGIN
  Tally.Read(tally, Stdio.stdin);
  WITH top = Tally.Top(tally) DO
    FOR i := 0 TO LAST(top^) DO
      IO.Put(Fmt.F("%7s %s\n", Fmt.Int(top[i].count), top[i].word))
    END
  END
END Main.
