MODULE RdClass;

IMPORT Rd, RTWindow, Thread;
FROM Rd IMPORT Failure;
FROM Thread IMPORT Alerted;

PROCEDURE Init(rd: Rd.T) =
  BEGIN
    RTWindow.Resume(rd);
    rd.st := 0;
    rd.lo := 0;
    rd.hi := 0;
    rd.cur := 0;
    rd.pastLo := 0;
    rd.pastHi := 0
  END Init;

PROCEDURE Lock(rd: Rd.T) =
  BEGIN
    Thread.Acquire(rd)
  END Lock;

PROCEDURE Unlock(rd: Rd.T) =
  BEGIN
    Thread.Release(rd)
  END Unlock;

PROCEDURE GetSubDefault(rd: Rd.T; VAR str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted} =
  VAR done: CARDINAL := 0;
  BEGIN
    WHILE done < NUMBER(str)
      AND (rd.cur < rd.hi OR RTWindow.Advance(rd) = SeekResult.Ready) DO
      WITH n = MIN(NUMBER(str) - done, rd.hi - rd.cur) DO
        SUBARRAY(str, done, n) := SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo, n);
        INC(rd.cur, n);
        INC(done, n)
      END
    END;
    RETURN done
  END GetSubDefault;

PROCEDURE LengthDefault(rd: Rd.T): INTEGER =
  BEGIN
    <*ASSERT rd.intermittent, "this kind of reader lacks a length method"*>
    RETURN -1
  END LengthDefault;

PROCEDURE CloseDefault(<*UNUSED*> rd: Rd.T) =
  BEGIN
  END CloseDefault;

BEGIN
END RdClass.
