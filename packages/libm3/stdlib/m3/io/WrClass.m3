MODULE WrClass;

IMPORT Thread, Wr;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

REVEAL Private = MUTEX BRANDED OBJECT END;

PROCEDURE Lock(wr: Wr.T) =
  BEGIN
    Thread.Acquire(wr)
  END Lock;

PROCEDURE Unlock(wr: Wr.T) =
  BEGIN
    Thread.Release(wr)
  END Unlock;

PROCEDURE PutStringDefault(wr: Wr.T; READONLY a: ARRAY OF CHAR)
  RAISES {Failure, Alerted} =
  VAR done: CARDINAL := 0;
  BEGIN
    WHILE done < NUMBER(a) DO
      IF wr.cur = wr.hi THEN wr.seek(wr.cur) END;
      WITH n = MIN(NUMBER(a) - done, wr.hi - wr.cur) DO
        SUBARRAY(wr.buff^, wr.st + wr.cur - wr.lo, n) := SUBARRAY(a, done, n);
        INC(wr.cur, n);
        INC(done, n)
      END
    END
  END PutStringDefault;

PROCEDURE LengthDefault(wr: Wr.T): CARDINAL =
  BEGIN
    RETURN wr.cur
  END LengthDefault;

PROCEDURE FlushDefault(<*UNUSED*> wr: Wr.T) =
  BEGIN
  END FlushDefault;

PROCEDURE CloseDefault(<*UNUSED*> wr: Wr.T) =
  BEGIN
  END CloseDefault;

BEGIN
END WrClass.
