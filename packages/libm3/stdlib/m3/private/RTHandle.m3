MODULE RTHandle;

IMPORT Atom, AtomList, File, OSError, Pipe, RegularFile, RTFile, Terminal, Thread;

PROCEDURE Wrap(f: RTFile.T): File.T =
  VAR type := Atom.FromText(RTFile.Type(f));
  BEGIN
    IF type = RegularFile.FileType THEN RETURN NEW(RegularFile.T, file := f) END;
    RETURN Stream(f)
  END Wrap;

PROCEDURE Stream(f: RTFile.T): File.T =
  VAR type := Atom.FromText(RTFile.Type(f));
  BEGIN
    IF type = Terminal.FileType THEN RETURN NEW(Terminal.T, file := f) END;
    RETURN NEW(Pipe.T, file := f)
  END Stream;

VAR standard: ARRAY [0 .. 2] OF File.T;

PROCEDURE Standard(fd: [0 .. 2]): File.T =
  BEGIN
    IF standard[fd] = NIL THEN standard[fd] := Stream(RTFile.Standard(fd)) END;
    RETURN standard[fd]
  END Standard;

PROCEDURE Status(READONLY facts: RTFile.Facts): File.Status =
  BEGIN
    RETURN File.Status{Atom.FromText(facts.type), facts.modificationTime, facts.size}
  END Status;

PROCEDURE Code(name, phrase: TEXT): OSError.Code =
  BEGIN
    RETURN AtomList.List2(Atom.FromText(name), Atom.FromText(phrase))
  END Code;

PROCEDURE AnyCode(name, phrase: TEXT): REFANY =
  BEGIN
    RETURN Code(name, phrase)
  END AnyCode;

PROCEDURE Idle(VAR round: CARDINAL) =
  BEGIN
    Thread.Pause(FLOAT(MIN(round, 100), LONGREAL) * 1.0D-4);
    INC(round)
  END Idle;

BEGIN
  RTFile.OnError(AnyCode)
END RTHandle.
