(* Files and directories, as the host provides them. *)

<*EXTERNAL "@m3ts/stdlib/bindings#file*"*>
INTERFACE RTFile;

FROM OSError IMPORT E;

TYPE
  T = ADDRESS;  (* an open file; "NIL" is a closed one *)
  Byte = BITS 8 FOR [0 .. 255];
  Facts = RECORD type: TEXT; modificationTime: LONGREAL; size: LONGCARD END;
  Create = {Never, Ok, Always};

PROCEDURE OnError(code: PROCEDURE (name, phrase: TEXT): REFANY);
(* Say how to make the argument of "E". *)

PROCEDURE Fail(name, phrase: TEXT) RAISES {E};

PROCEDURE ReadStandard(VAR a: ARRAY OF CHAR; mayBlock: BOOLEAN): INTEGER RAISES {E};
PROCEDURE WriteStandard(fd: [1 .. 2]; READONLY a: ARRAY OF CHAR; n: CARDINAL)
  RAISES {E};
(* Like "Read" and "Write" below, except that all "n" characters are written. *)

PROCEDURE Pipe(): ARRAY [0 .. 1] OF T RAISES {E};
(* Return the end that reads, and the end that writes. *)

PROCEDURE Standard(fd: [0 .. 2]): T;
PROCEDURE OpenToRead(p: TEXT): T RAISES {E};
PROCEDURE OpenToWrite(p: TEXT; truncate := TRUE; create := Create.Ok;
                      mode: CARDINAL := 8_666): T RAISES {E};

PROCEDURE Read(f: T; VAR b: ARRAY OF Byte; mayBlock: BOOLEAN): INTEGER RAISES {E};
PROCEDURE Write(f: T; READONLY b: ARRAY OF Byte): INTEGER RAISES {E};
(* Return how many bytes passed, or -1 if the caller should try again later. *)

PROCEDURE Type(f: T): TEXT;
PROCEDURE Mode(f: T): CARDINAL RAISES {E};
PROCEDURE Describe(f: T): Facts RAISES {E};
PROCEDURE Seek(f: T; origin: [0 .. 2]; offset: INTEGER): INTEGER RAISES {E};
PROCEDURE Sync(f: T) RAISES {E};
PROCEDURE Close(f: T) RAISES {E};

PROCEDURE ToChars(READONLY from: ARRAY OF Byte; VAR to: ARRAY OF CHAR; n: CARDINAL);
PROCEDURE ToBytes(READONLY from: ARRAY OF CHAR; VAR to: ARRAY OF Byte; n: CARDINAL);
(* Copy the first "n" elements. *)

END RTFile.
