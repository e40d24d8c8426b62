MODULE Process;

IMPORT File, OSError, Pathname, RTFile, RTHandle, RTProcess, RTSystem;

PROCEDURE Exit(n: ExitCode := 0) =
  BEGIN
    RTProcess.Exit(n)
  END Exit;

PROCEDURE Crash(msg: TEXT) =
  BEGIN
    RTProcess.Crash(msg)
  END Crash;

PROCEDURE RegisterExitor(p: PROCEDURE ()) =
  BEGIN
    RTProcess.RegisterExitor(p)
  END RegisterExitor;

PROCEDURE GetStandardFileHandles(VAR stdin, stdout, stderr: File.T) =
  BEGIN
    stdin := RTHandle.Wrap(RTFile.Standard(0));
    stdout := RTHandle.Wrap(RTFile.Standard(1));
    stderr := RTHandle.Wrap(RTFile.Standard(2))
  END GetStandardFileHandles;

PROCEDURE GetWorkingDirectory(): Pathname.T RAISES {OSError.E} =
  BEGIN
    RETURN RTSystem.RealPath(".")
  END GetWorkingDirectory;

PROCEDURE SetWorkingDirectory(path: Pathname.T) RAISES {OSError.E} =
  BEGIN
    RTSystem.ChangeDirectory(path)
  END SetWorkingDirectory;

PROCEDURE GetMyID(): ID =
  BEGIN
    RETURN RTSystem.ProcessID(NIL)
  END GetMyID;

REVEAL T = BRANDED "Process.T" REF RECORD child: ADDRESS; awaited := FALSE END;

PROCEDURE Create(cmd: Pathname.T; READONLY params: ARRAY OF TEXT;
                 env: REF ARRAY OF TEXT := NIL; wd: Pathname.T := NIL;
                 stdin, stdout, stderr: File.T := NIL): T RAISES {OSError.E} =
  BEGIN
    RETURN NEW(T, child := RTSystem.Spawn(cmd, params, env, wd, Beneath(stdin),
                                          Beneath(stdout), Beneath(stderr)))
  END Create;

PROCEDURE Beneath(h: File.T): RTFile.T RAISES {OSError.E} =
  BEGIN
    IF h = NIL THEN RETURN NIL END;
    IF h.file = NIL THEN RTFile.Fail("EBADF", "bad file descriptor") END;
    RETURN h.file
  END Beneath;

PROCEDURE Wait(p: T): ExitCode =
  VAR round: CARDINAL := 0;
  BEGIN
    <*ASSERT NOT p.awaited, "the process has been waited for already"*>
    p.awaited := TRUE;
    WHILE RTSystem.ExitCode(p.child) < 0 DO RTHandle.Idle(round) END;
    RETURN RTSystem.ExitCode(p.child)
  END Wait;

PROCEDURE GetID(p: T): ID =
  BEGIN
    RETURN RTSystem.ProcessID(p.child)
  END GetID;

BEGIN
END Process.
