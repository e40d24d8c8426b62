(* Greets whoever is named on the command line, or else the world. *)

MODULE Main;

IMPORT IO, Params;

VAR name := "world";

BEGIN
  IF Params.Count > 1 THEN name := Params.Get(1) END;
  IO.Put("Hello, " & name & "!\n")
END Main.
