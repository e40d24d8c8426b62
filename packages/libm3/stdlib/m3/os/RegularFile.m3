MODULE RegularFile;

IMPORT Atom, OSError, RTFile, RTHandle;

REVEAL
  T = Public BRANDED "RegularFile.T" OBJECT
  OVERRIDES
    seek := Seek;
    flush := Flush;
    lock := Lock;
    unlock := Unlock
  END;

PROCEDURE Seek(h: T; origin: Origin; offset: INTEGER): INTEGER RAISES {OSError.E} =
  BEGIN
    RETURN RTFile.Seek(h.file, ORD(origin), offset)
  END Seek;

PROCEDURE Flush(h: T) RAISES {OSError.E} =
  BEGIN
    RTFile.Sync(h.file)
  END Flush;

PROCEDURE Lock(h: T): BOOLEAN RAISES {OSError.E} =
  BEGIN
    Unlock(h);
    RETURN FALSE
  END Lock;

PROCEDURE Unlock(<*UNUSED*> h: T) RAISES {OSError.E} =
  BEGIN
    RTFile.Fail("ENOTSUP", "this host cannot lock files")
  END Unlock;

BEGIN
  FileType := Atom.FromText("RegularFile")
END RegularFile.
