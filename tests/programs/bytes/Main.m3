(* A CHAR is a byte, whatever it is part of. *)

MODULE Main;

IMPORT Fmt, Rd, Stdio, Text, Wr;

<*FATAL ANY*>
VAR wide := W"é€";
BEGIN
  Wr.PutText(Stdio.stdout, "é€ " & Fmt.Int(Text.Length("é€")) & " " & Fmt.Int(Text.Length(wide)));
  Wr.PutText(Stdio.stdout, " " & Fmt.Int(ORD(Text.GetWideChar(wide, 1)), 16) & "\n");
  WHILE NOT Rd.EOF(Stdio.stdin) DO Wr.PutChar(Stdio.stdout, Rd.GetChar(Stdio.stdin)) END
END Main.
