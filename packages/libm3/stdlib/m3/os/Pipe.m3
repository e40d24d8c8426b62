MODULE Pipe;

IMPORT Atom, File, OSError, RTFile, RTHandle;

REVEAL T = File.T BRANDED "Pipe.T" OBJECT END;

PROCEDURE Open(VAR hr, hw: T) RAISES {OSError.E} =
  VAR ends := RTFile.Pipe();
  BEGIN
    hr := RTHandle.Wrap(ends[0]);
    hw := RTHandle.Wrap(ends[1])
  END Open;

BEGIN
  FileType := Atom.FromText("Pipe")
END Pipe.
