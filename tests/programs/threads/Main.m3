MODULE Main;

IMPORT IO, Fmt, Thread;

TYPE Worker = Thread.Closure OBJECT n: INTEGER END;

VAR
  mutex := NEW(MUTEX);
  changed := NEW(Thread.Condition);
  slot := 0;
  stop := FALSE;

PROCEDURE Produce(worker: Worker): REFANY =
  BEGIN
    FOR i := 1 TO worker.n DO
      LOCK mutex DO
        WHILE slot # 0 DO Thread.Wait(mutex, changed) END;
        slot := i;
        Thread.Broadcast(changed)
      END
    END;
    RETURN "produced"
  END Produce;

PROCEDURE Sleep(worker: Worker): REFANY =
  BEGIN
    TRY
      IF worker.n = 0 THEN Thread.AlertPause(1.0D9) END;
      LOCK mutex DO LOOP Thread.AlertWait(mutex, changed) END END
    EXCEPT
      Thread.Alerted => RETURN "alerted"
    END
  END Sleep;

PROCEDURE Spin(worker: Worker): REFANY =
  BEGIN
    WHILE NOT stop DO INC(worker.n) END;
    RETURN "stopped"
  END Spin;

PROCEDURE Finish(thread: Thread.T) =
  BEGIN IO.Put(Thread.Join(thread) & "\n") END Finish;

VAR a, b: Thread.T; sum := 0;
BEGIN
  a := Thread.Fork(NEW(Worker, n := 100, apply := Produce));
  b := Thread.Fork(NEW(Worker, n := 2000, apply := Produce));
  FOR i := 1 TO 2100 DO
    LOCK mutex DO
      WHILE slot = 0 DO Thread.Wait(mutex, changed) END;
      INC(sum, slot);
      slot := 0;
      Thread.Broadcast(changed)
    END
  END;
  Finish(a);
  Finish(b);
  IO.Put(Fmt.Int(sum) & "\n");

  FOR n := 0 TO 1 DO
    a := Thread.Fork(NEW(Worker, n := n, apply := Sleep));
    Thread.Pause(0.001D0);
    Thread.Alert(a);
    Finish(a)
  END;

  a := Thread.Fork(NEW(Worker, apply := Spin));
  Thread.Pause(0.001D0);
  stop := TRUE;
  Finish(a);

  (* The program ends with its main thread. *)
  EVAL Thread.Fork(NEW(Worker, n := 0, apply := Sleep));
  Thread.Pause(0.001D0)
END Main.
