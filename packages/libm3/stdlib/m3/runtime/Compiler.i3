(* What the compiler knows about the place of a call, and about the machine
   that programs see. *)

INTERFACE Compiler;

TYPE
  OS = {POSIX, WIN32};
  ENDIAN = {LITTLE, BIG};

CONST
  ThisOS = OS.POSIX;
  ThisOS_String = "POSIX";
  ThisEndian = ENDIAN.LITTLE;
  ThisEndian_String = "LITTLE";

PROCEDURE ThisFile(): TEXT;
PROCEDURE ThisPath(): TEXT;
PROCEDURE ThisLine(): CARDINAL;
(* Return the file name, path or line number of the call itself. *)

END Compiler.
