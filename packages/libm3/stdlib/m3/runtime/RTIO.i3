(* Writing to standard error with no writer and no lock, as when debugging.
   Output is held until "Flush", or until much has gathered. *)

<*EXTERNAL "@m3ts/stdlib/bindings#rtio*"*>
INTERFACE RTIO;

PROCEDURE PutChar(c: CHAR);
PROCEDURE PutText(t: TEXT);
(* Write the characters given. *)

PROCEDURE PutInt(i: INTEGER; width := 0);
(* Write "i" in decimal, after enough blanks to fill "width". *)

PROCEDURE PutHex(i: INTEGER; width := 0);
(* Write "FmtHex(i)", after enough blanks to fill "width". *)

PROCEDURE FmtHex(i: INTEGER): TEXT;
(* Return "0x" and the bits of "i" in hexadecimal. *)

PROCEDURE Flush();
(* Send what is held. *)

(* The following procedures write at once to standard output. *)

PROCEDURE PutLong(i: LONGINT);
PROCEDURE PutLongHex(i: LONGINT);
(* Write "i" in decimal, or in the manner of "FmtHex". *)

PROCEDURE PutE(a: LONGREAL);
PROCEDURE PutF(a: LONGREAL);
PROCEDURE PutG(a: LONGREAL);
(* Write "a" as C's "printf" does for "%e", "%f" or "%g". *)

END RTIO.
