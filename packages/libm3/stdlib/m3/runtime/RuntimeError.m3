MODULE RuntimeError;

PROCEDURE Raise(t: T) =
  BEGIN
    RAISE E(t)
  END Raise;

BEGIN
END RuntimeError.
