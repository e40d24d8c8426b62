MODULE Scheduler;

IMPORT ThreadPrimitives;

PROCEDURE Yield() =
  BEGIN
    ThreadPrimitives.Pause(0.0D0, FALSE)
  END Yield;

BEGIN
END Scheduler.
