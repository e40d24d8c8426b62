MODULE RTHandle;

IMPORT Atom, File, Pipe, RegularFile, RTFile, Terminal, Thread;

PROCEDURE Wrap(f: RTFile.T): File.T =
  VAR type := Atom.FromText(RTFile.Type(f));
  BEGIN
    IF type = RegularFile.FileType THEN RETURN NEW(RegularFile.T, file := f) END;
    IF type = Terminal.FileType THEN RETURN NEW(Terminal.T, file := f) END;
    RETURN NEW(Pipe.T, file := f)
  END Wrap;

PROCEDURE Status(READONLY facts: RTFile.Facts): File.Status =
  BEGIN
    RETURN File.Status{Atom.FromText(facts.type), facts.modificationTime, facts.size}
  END Status;

PROCEDURE Idle(VAR round: CARDINAL) =
  BEGIN
    Thread.Pause(FLOAT(MIN(round, 100), LONGREAL) * 1.0D-4);
    INC(round)
  END Idle;

BEGIN
END RTHandle.
