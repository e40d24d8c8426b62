MODULE Terminal;

IMPORT Atom, File;

REVEAL T = File.T BRANDED "Terminal.T" OBJECT END;

BEGIN
  FileType := Atom.FromText("Terminal")
END Terminal.
