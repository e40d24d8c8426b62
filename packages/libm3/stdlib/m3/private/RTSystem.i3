(* The rest of what the host provides: names of files, processes and the
   command line. *)

<*EXTERNAL "@m3ts/stdlib/bindings#system*"*>
INTERFACE RTSystem;

IMPORT RTFile;
FROM OSError IMPORT E;

TYPE Texts = REF ARRAY OF TEXT;

PROCEDURE Describe(p: TEXT): RTFile.Facts RAISES {E};
PROCEDURE RealPath(p: TEXT): TEXT RAISES {E};
PROCEDURE List(p: TEXT): Texts RAISES {E};
PROCEDURE SetModificationTime(p: TEXT; t: LONGREAL) RAISES {E};
PROCEDURE Rename(from, to: TEXT) RAISES {E};
PROCEDURE DeleteFile(p: TEXT) RAISES {E};
PROCEDURE CreateDirectory(p: TEXT) RAISES {E};
PROCEDURE DeleteDirectory(p: TEXT) RAISES {E};
PROCEDURE ChangeDirectory(p: TEXT) RAISES {E};

PROCEDURE Spawn(cmd: TEXT; READONLY params: ARRAY OF TEXT; env: Texts; wd: TEXT;
                stdin, stdout, stderr: RTFile.T): ADDRESS RAISES {E};
PROCEDURE ProcessID(child: ADDRESS): INTEGER;
(* "NIL" stands for this process. *)

PROCEDURE ExitCode(child: ADDRESS): INTEGER;
(* Return -1 while it runs. *)

PROCEDURE Arguments(): Texts;
PROCEDURE Environment(): Texts;
(* Names and values alternate. *)

END RTSystem.
