(* A reader delivers the characters of a source, such as a file or a text,
   one after another. Its index is how many lie before the next one.

   A reader is seekable if its index can be set, and intermittent if its
   characters arrive over time, as from a keyboard. No reader is both.

   Each procedure here is atomic. Except where it says otherwise, applying
   one to a closed reader is a checked runtime error. "FileRd", "TextRd" and
   "Stdio" supply readers, and "RdClass" defines new kinds. *)

INTERFACE Rd;

IMPORT AtomList;
FROM Thread IMPORT Alerted;

TYPE T <: ROOT;

EXCEPTION
  EndOfFile;
  Failure(AtomList.T);
(* "Failure" means that the source broke; its argument says how. *)

PROCEDURE GetChar(rd: T): CHAR RAISES {EndOfFile, Failure, Alerted};
(* Consume and return the next character, waiting for it if need be. *)

PROCEDURE EOF(rd: T): BOOLEAN RAISES {Failure, Alerted};
(* Return whether the source is used up. An intermittent reader may have to
   wait to find out, so prompt before asking. *)

PROCEDURE GetLine(rd: T): TEXT RAISES {EndOfFile, Failure, Alerted};
(* Consume the next line and return it without its ending, which is a line
   feed with any one carriage return before it. The last line need not have
   an ending. Raise "EndOfFile" if no character is left. *)

PROCEDURE GetText(rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted};
(* Consume and return "len" characters, or all that are left. *)

PROCEDURE GetSub(rd: T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted};
(* Fill "str", or as much of it as there are characters left for, and return
   how many were read. *)

PROCEDURE GetSubLine(rd: T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL
  RAISES {Failure, Alerted};
(* Like "GetSub", but stop after a line feed, which is stored. *)

PROCEDURE GetWideChar(rd: T): WIDECHAR RAISES {EndOfFile, Failure, Alerted};
(* Like "GetChar", for a wide character: two bytes, with the low one first. A
   lone last byte is taken to have a high byte of zero. *)

PROCEDURE GetWideLine(rd: T): TEXT RAISES {EndOfFile, Failure, Alerted};
PROCEDURE GetWideText(rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted};
PROCEDURE GetWideSub(rd: T; VAR (*OUT*) str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted};
PROCEDURE GetWideSubLine(rd: T; VAR (*OUT*) str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted};
(* Like "GetLine", "GetText", "GetSub" and "GetSubLine", for wide characters. *)

PROCEDURE UnGetChar(rd: T);
(* Step back over the character just consumed, so that it is read again. *)

CONST UnGetCapacity = 8;
TYPE UnGetCount = [0 .. UnGetCapacity];

PROCEDURE UnGetCharMulti(rd: T; n: UnGetCount := 1): CARDINAL;
(* Step back over up to "n" characters, and return how many. The last
   "UnGetCapacity" read since a "Seek" can always be stepped over. *)

PROCEDURE CharsReady(rd: T): CARDINAL RAISES {Failure};
(* Return 0 if reading would wait. Otherwise return a number of characters
   that can be read at once, counting the end of the source as one. *)

PROCEDURE Index(rd: T): CARDINAL;
(* Return the index of "rd". *)

PROCEDURE Length(rd: T): INTEGER RAISES {Failure, Alerted};
(* Return the length of the whole source, or -1 if "rd" is intermittent and
   does not know it. *)

PROCEDURE Seek(rd: T; n: CARDINAL) RAISES {Failure, Alerted};
(* Set the index to "MIN(n, Length(rd))". It is a checked runtime error if
   "rd" is not seekable. *)

PROCEDURE Close(rd: T) RAISES {Failure, Alerted};
(* Give up the source. The reader ends closed even if this fails, and
   closing it again does nothing. *)

PROCEDURE Seekable(rd: T): BOOLEAN;
PROCEDURE Intermittent(rd: T): BOOLEAN;
PROCEDURE Closed(rd: T): BOOLEAN;
(* Return whether "rd", which may be closed, has the property. *)

END Rd.
