(* A writer sends characters to a target, such as a file or a text. Its
   index is the position at which the next one goes.

   A buffered writer may hold characters back until it is flushed. A writer
   is seekable if its index can be set, after which it writes over what is
   there.

   Each procedure here is atomic. Except where it says otherwise, applying
   one to a closed writer is a checked runtime error. "FileWr", "TextWr" and
   "Stdio" supply writers, and "WrClass" defines new kinds. *)

INTERFACE Wr;

IMPORT AtomList;
FROM Thread IMPORT Alerted;

TYPE T <: ROOT;

EXCEPTION Failure(AtomList.T);
(* The target broke; the argument says how. *)

CONST EOL = "\n";
(* What ends a line. *)

PROCEDURE PutChar(wr: T; ch: CHAR) RAISES {Failure, Alerted};
PROCEDURE PutText(wr: T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE PutString(wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted};
(* Write the characters given, one byte each. It is a checked runtime error
   if "t" has a character outside "CHAR". *)

PROCEDURE PutWideChar(wr: T; ch: WIDECHAR) RAISES {Failure, Alerted};
PROCEDURE PutWideText(wr: T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE PutWideString(wr: T; READONLY a: ARRAY OF WIDECHAR)
  RAISES {Failure, Alerted};
(* Write the characters given, each as two bytes with the low one first. *)

PROCEDURE Flush(wr: T) RAISES {Failure, Alerted};
(* Send the target whatever "wr" has held back. *)

PROCEDURE Index(wr: T): CARDINAL;
(* Return the index of "wr". *)

PROCEDURE Length(wr: T): CARDINAL RAISES {Failure, Alerted};
(* Return the length that the target would have after a flush. *)

PROCEDURE Seek(wr: T; n: CARDINAL) RAISES {Failure, Alerted};
(* Set the index to "MIN(n, Length(wr))". It is a checked runtime error if
   "wr" is not seekable. *)

PROCEDURE Close(wr: T) RAISES {Failure, Alerted};
(* Flush, and give up the target. The writer ends closed even if this fails,
   and closing it again does nothing. *)

PROCEDURE Seekable(wr: T): BOOLEAN;
PROCEDURE Buffered(wr: T): BOOLEAN;
PROCEDURE Closed(wr: T): BOOLEAN;
(* Return whether "wr", which may be closed, has the property. *)

END Wr.
