(* Symbolic expressions: nested lists of simple values, with a notation that
   people and programs can both read and write.

| (window (title "Draft") (size 640 480) 1.5 'x')   ; `to the end of the line`

   The values, and how each is written:

| RefList.T      (a b c)     `"NIL" is the empty list`
| Atom.T         name  <=  |any text|
| TEXT           "one\ntwo"
| REF CHAR       'x'
| REF INTEGER    -12  16_ff
| REF REAL       1.5  2.0e3
| REF LONGREAL   1.5d0
| REF EXTENDED   1.5x0

   Texts, characters and atoms between bars take the escapes of Modula-3
   literals. *)

INTERFACE Sx;

IMPORT Atom, Rd, RefList, Thread, Wr;

TYPE T = REFANY;

EXCEPTION
  ReadError(TEXT);
  PrintError(TEXT);
(* The argument says what was wrong. *)

PROCEDURE FromChar(c: CHAR): REF CHAR;
PROCEDURE FromInt(i: INTEGER): REF INTEGER;
(* Return the expression for a character or an integer. Treat its referent as
   constant. *)

PROCEDURE FromReal(r: REAL): REF REAL;
PROCEDURE FromLongReal(r: LONGREAL): REF LONGREAL;
PROCEDURE FromExtended(r: EXTENDED): REF EXTENDED;
(* The same for a floating-point number. *)

VAR (*CONST*) True, False: Atom.T;
(* The atoms "TRUE" and "FALSE". *)

PROCEDURE FromBool(b: BOOLEAN): Atom.T;
(* Return "True" or "False". *)

PROCEDURE Read(rd: Rd.T; syntax: Syntax := NIL): T
  RAISES {ReadError, Rd.EndOfFile, Thread.Alerted};
(* Read the next expression, using the read macros of "syntax". Raise
   "Rd.EndOfFile" if only white space and comments remain; input that ends
   inside an expression is a "ReadError". *)

PROCEDURE ReadDelimitedList(rd: Rd.T; delim: CHAR; syntax: Syntax := NIL):
  RefList.T RAISES {ReadError, Thread.Alerted};
(* Read expressions up to and including "delim", and return them. *)

PROCEDURE Print(wr: Wr.T; sx: T;
                maxDepth: CARDINAL := LAST(CARDINAL);
                maxLength: CARDINAL := LAST(CARDINAL))
  RAISES {PrintError, Wr.Failure, Thread.Alerted};
(* Write "sx" on one line, in a form that "Read" accepts. Three dots stand
   for a list nested more than "maxDepth" deep, and for what follows the
   first "maxLength" elements of a list. Raise "PrintError" on reaching a
   value of a type not listed above. *)

(* \subsection*{Read macros} *)

TYPE
  Syntax <: REFANY;
  ReadMacro = OBJECT
  METHODS
    read(rd: Rd.T; s: Syntax): RefList.T RAISES {ReadError, Thread.Alerted}
  END;
(* A syntax attaches macros to characters. Where an expression would begin
   with such a character, the reader consumes it and calls "read", whose
   elements take the place of whatever it read: none for a comment, one for
   a new kind of literal, or, inside a list only, several. *)

PROCEDURE CopySyntax(s: Syntax := NIL): Syntax;
(* Return a new syntax with the macros of "s". "NIL" has none. *)

PROCEDURE SetReadMacro(s: Syntax; ch: CHAR; m: ReadMacro);
(* Attach "m" to "ch" in "s"; "NIL" detaches. It is a checked runtime error
   if "s" is "NIL", or "ch" is white space or a semicolon. *)

END Sx.
