(* A handle on a stored file. It has a position, at which the next byte is
   read or written. *)

INTERFACE RegularFile;

IMPORT File, OSError;

TYPE
  Origin = {Beginning, Current, End};
  T <: Public;
  Public = File.T OBJECT
  METHODS
    seek(origin: Origin; offset: INTEGER): INTEGER RAISES {OSError.E};
    flush() RAISES {OSError.E};
    lock(): BOOLEAN RAISES {OSError.E};
    unlock() RAISES {OSError.E}
  END;
(* "seek" moves to "offset" bytes after "origin", and returns the position.
   Writing beyond the end fills the gap with zeros. "flush" waits until what
   was written is in stable storage.

   "lock" and "unlock" would keep other processes out. JavaScript hosts have
   no file locks, so both raise "OSError.E" with "ENOTSUP". *)

VAR (*CONST*) FileType: File.Type;
(* The atom "RegularFile". *)

END RegularFile.
