MODULE FS;

IMPORT Atom, File, OSError, Pathname, RTFile, RTHandle, RTSystem, Time;

PROCEDURE OpenFile(p: Pathname.T; truncate: BOOLEAN := TRUE;
                   create: CreateOption := CreateOption.Ok;
                   template: File.T := NIL;
                   access: AccessOption := AccessOption.Default): File.T
  RAISES {OSError.E} =
  CONST Modes = ARRAY AccessOption OF CARDINAL{8_600, 8_444, 8_666};
  VAR mode := Modes[access];
  BEGIN
    IF template # NIL THEN mode := RTFile.Mode(template.file) END;
    RETURN RTHandle.Wrap(
      RTFile.OpenToWrite(p, truncate, VAL(ORD(create), RTFile.Create), mode))
  END OpenFile;

PROCEDURE OpenFileReadonly(p: Pathname.T): File.T RAISES {OSError.E} =
  BEGIN
    RETURN RTHandle.Wrap(RTFile.OpenToRead(p))
  END OpenFileReadonly;

PROCEDURE Status(p: Pathname.T): File.Status RAISES {OSError.E} =
  BEGIN
    RETURN RTHandle.Status(RTSystem.Describe(p))
  END Status;

PROCEDURE SetModificationTime(p: Pathname.T; READONLY t: Time.T)
  RAISES {OSError.E} =
  BEGIN
    RTSystem.SetModificationTime(p, t)
  END SetModificationTime;

PROCEDURE GetAbsolutePathname(p: Pathname.T): Pathname.T RAISES {OSError.E} =
  BEGIN
    RETURN RTSystem.RealPath(p)
  END GetAbsolutePathname;

PROCEDURE Rename(p0, p1: Pathname.T) RAISES {OSError.E} =
  BEGIN
    RTSystem.Rename(p0, p1)
  END Rename;

PROCEDURE DeleteFile(p: Pathname.T) RAISES {OSError.E} =
  BEGIN
    RTSystem.DeleteFile(p)
  END DeleteFile;

PROCEDURE CreateDirectory(p: Pathname.T) RAISES {OSError.E} =
  BEGIN
    RTSystem.CreateDirectory(p)
  END CreateDirectory;

PROCEDURE DeleteDirectory(p: Pathname.T) RAISES {OSError.E} =
  BEGIN
    RTSystem.DeleteDirectory(p)
  END DeleteDirectory;

REVEAL
  Iterator = PublicIterator BRANDED "FS.Iterator" OBJECT
    directory: Pathname.T;
    names: RTSystem.Texts;  (* "NIL" once closed *)
    given: CARDINAL := 0
  OVERRIDES
    next := Next;
    nextWithStatus := NextWithStatus;
    close := Close
  END;

PROCEDURE Iterate(p: Pathname.T): Iterator RAISES {OSError.E} =
  BEGIN
    RETURN NEW(Iterator, names := RTSystem.List(p), directory := RTSystem.RealPath(p))
  END Iterate;

PROCEDURE Next(i: Iterator; VAR name: TEXT): BOOLEAN =
  BEGIN
    <*ASSERT i.names # NIL, "the iterator is closed"*>
    IF i.given = NUMBER(i.names^) THEN RETURN FALSE END;
    name := i.names[i.given];
    INC(i.given);
    RETURN TRUE
  END Next;

PROCEDURE NextWithStatus(i: Iterator; VAR name: TEXT; VAR stat: File.Status):
  BOOLEAN RAISES {OSError.E} =
  BEGIN
    IF NOT Next(i, name) THEN RETURN FALSE END;
    stat := Status(Pathname.Join(i.directory, name));
    RETURN TRUE
  END NextWithStatus;

PROCEDURE Close(i: Iterator) =
  BEGIN
    i.names := NIL
  END Close;

BEGIN
  DirectoryFileType := Atom.FromText("Directory")
END FS.
