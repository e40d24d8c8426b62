MODULE Cstdlib;

IMPORT RTProcess;
FROM Ctypes IMPORT int;

PROCEDURE exit(status: int) =
  BEGIN
    RTProcess.Exit(status)
  END exit;

PROCEDURE abort() =
  BEGIN
    RTProcess.Crash("abort")
  END abort;

PROCEDURE atexit(func: PROCEDURE ()): int =
  BEGIN
    RTProcess.RegisterExitor(func);
    RETURN 0
  END atexit;

BEGIN
END Cstdlib.
