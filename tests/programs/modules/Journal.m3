MODULE Journal EXPORTS Log;

IMPORT IO;

VAR prefix := Prefix();

PROCEDURE Prefix(): TEXT =
  BEGIN RETURN "log: " END Prefix;

PROCEDURE Note(text: TEXT) =
  BEGIN IO.Put(prefix & text & "\n") END Note;

BEGIN
  Note("open")
END Journal.
