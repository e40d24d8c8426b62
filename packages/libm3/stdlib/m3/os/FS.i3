(* The file system: opening, making, listing and removing files and
   directories by name. *)

INTERFACE FS;

IMPORT File, OSError, Pathname, Time;

TYPE
  CreateOption = {Never, Ok, Always};
  AccessOption = {OnlyOwnerCanRead, ReadOnly, Default};

PROCEDURE OpenFile(p: Pathname.T; truncate: BOOLEAN := TRUE;
                   create: CreateOption := CreateOption.Ok;
                   template: File.T := NIL;
                   access: AccessOption := AccessOption.Default): File.T
  RAISES {OSError.E};
(* Return a handle that reads and writes "p" from its start, having emptied
   it if "truncate" is set.

   With "Never" the file must exist, and with "Always" it must not. A new
   file takes its permissions from "template" or, if that is "NIL", from
   "access". The handle on a stored file is a "RegularFile.T". *)

PROCEDURE OpenFileReadonly(p: Pathname.T): File.T RAISES {OSError.E};
(* Return a handle that reads "p", which must not be a directory. *)

PROCEDURE Status(p: Pathname.T): File.Status RAISES {OSError.E};
(* Describe what "p" names, following symbolic links. *)

VAR (*CONST*) DirectoryFileType: File.Type;
(* The atom "Directory". *)

PROCEDURE SetModificationTime(p: Pathname.T; READONLY t: Time.T)
  RAISES {OSError.E};
(* Record "t" as the time at which "p" last changed. *)

PROCEDURE GetAbsolutePathname(p: Pathname.T): Pathname.T RAISES {OSError.E};
(* Return the direct route from the root to what "p" names, which must exist:
   it has no symbolic link, "Pathname.Current" or "Pathname.Parent". *)

PROCEDURE Rename(p0, p1: Pathname.T) RAISES {OSError.E};
(* Move "p0" to "p1", replacing any file there. *)

PROCEDURE DeleteFile(p: Pathname.T) RAISES {OSError.E};
(* Remove "p", which must not be a directory. *)

PROCEDURE CreateDirectory(p: Pathname.T) RAISES {OSError.E};
(* Make the empty directory "p", whose parent must exist. *)

PROCEDURE DeleteDirectory(p: Pathname.T) RAISES {OSError.E};
(* Remove the directory "p", which must be empty. *)

TYPE
  Iterator <: PublicIterator;
  PublicIterator = OBJECT
  METHODS
    next(VAR (*OUT*) name: TEXT): BOOLEAN;
    nextWithStatus(VAR (*OUT*) name: TEXT; VAR (*OUT*) stat: File.Status):
      BOOLEAN RAISES {OSError.E};
    close();
  END;
(* "next" gives the name of one more entry, and "nextWithStatus" its status
   too; both return "FALSE" when none is left. It is a checked runtime error
   to call them after "close". *)

PROCEDURE Iterate(p: Pathname.T): Iterator RAISES {OSError.E};
(* Return an iterator over the present entries of the directory "p", in order
   of name. It leaves out "Pathname.Current" and "Pathname.Parent". *)

END FS.
