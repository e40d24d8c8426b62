(* A "File.T" is a handle on an open file, pipe or terminal, through which
   bytes pass without buffering.

   "FS", "Pipe" and "Process" supply handles. "FileRd" and "FileWr" make
   streams of them. *)

INTERFACE File;

IMPORT Atom, OSError, Time;

TYPE
  Byte = BITS 8 FOR [0 .. 255];
  Type = Atom.T;
  Status = RECORD
    type: Type;
    modificationTime: Time.T;
    size: LONGCARD;
  END;
(* "type" is "RegularFile.FileType", "FS.DirectoryFileType", "Pipe.FileType"
   or "Terminal.FileType". The time and size matter for the first two. *)

TYPE
  T <: Public;
  Public = OBJECT
  METHODS
    read(VAR (*OUT*) b: ARRAY OF Byte; mayBlock: BOOLEAN := TRUE): INTEGER
      RAISES {OSError.E};
    write(READONLY b: ARRAY OF Byte) RAISES {OSError.E};
    status(): Status RAISES {OSError.E};
    close() RAISES {OSError.E}
  END;
(* "read" puts at least one byte at the front of "b" and returns how many, or
   returns 0 at the end of the file. If none has arrived yet, it waits; or,
   without "mayBlock", it returns -1.

   "write" sends all of "b". After "close", every method fails. *)

END File.
