(* The simplest way to read and write.

   A reader argument that is omitted or "NIL" means standard input, and such
   a writer standard output. A failure of the stream itself is a checked
   runtime error; "Rd" and "Wr" let a program handle one. *)

INTERFACE IO;

IMPORT Rd, Wr;

PROCEDURE Put(txt: TEXT; wr: Wr.T := NIL);
PROCEDURE PutChar(ch: CHAR; wr: Wr.T := NIL);
PROCEDURE PutWideChar(ch: WIDECHAR; wr: Wr.T := NIL);
(* Write the characters given, as "Wr" does, and flush. *)

PROCEDURE PutInt(n: INTEGER; wr: Wr.T := NIL);
PROCEDURE PutLongInt(n: LONGINT; wr: Wr.T := NIL);
PROCEDURE PutReal(r: REAL; wr: Wr.T := NIL);
(* Write a number as "Fmt" gives it by default, and flush. *)

PROCEDURE EOF(rd: Rd.T := NIL): BOOLEAN;
(* Return whether nothing is left to read. This may wait for input. *)

EXCEPTION Error;
(* The input ended, or is not what was asked for. *)

PROCEDURE GetLine(rd: Rd.T := NIL): TEXT RAISES {Error};
PROCEDURE GetChar(rd: Rd.T := NIL): CHAR RAISES {Error};
PROCEDURE GetWideChar(rd: Rd.T := NIL): WIDECHAR RAISES {Error};
(* Read a line without its ending, or one character, as "Rd" does. *)

PROCEDURE GetInt(rd: Rd.T := NIL): INTEGER RAISES {Error};
PROCEDURE GetLongInt(rd: Rd.T := NIL): LONGINT RAISES {Error};
PROCEDURE GetReal(rd: Rd.T := NIL): REAL RAISES {Error};
(* Skip blanks and read a number, as "Lex" does. *)

PROCEDURE OpenRead(f: TEXT): Rd.T;
(* Return a reader on the file called "f", or "NIL" if it cannot be read. *)

PROCEDURE OpenWrite(f: TEXT): Wr.T;
(* Create or empty the file called "f" and return a writer on it, or return
   "NIL" if it cannot be written. *)

END IO.
