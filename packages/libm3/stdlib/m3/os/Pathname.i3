(* A pathname is a text that names a file. These procedures take pathnames
   apart and put them together, without consulting the file system.

   The syntax is that of POSIX on every host: arcs separated by slashes,
   after a slash for the root if the pathname is absolute. The extension of
   an arc is what follows its last period. Its base is what precedes that
   period, or the whole arc if the extension is empty. *)

INTERFACE Pathname;

IMPORT TextSeq;

TYPE
  T = TEXT;
  Arcs = TextSeq.T;
(* "Arcs" holds the root, or "NIL" for a relative pathname, and then the arcs
   in order. *)

EXCEPTION Invalid;

VAR (*CONST*) Parent, Current: TEXT;
(* The arcs ".." and ".". *)

PROCEDURE Valid(pn: T): BOOLEAN;
(* Return whether "pn" is a text with no null character. *)

PROCEDURE Absolute(pn: T): BOOLEAN;
(* Return whether "pn" starts at the root. *)

PROCEDURE Decompose(pn: T): Arcs RAISES {Invalid};
(* Return the root and arcs of "pn" just as they are written, including any
   empty arc. *)

PROCEDURE Compose(a: Arcs): T RAISES {Invalid};
(* The inverse of "Decompose". An arc that is "NIL", or has a slash or a null
   character, is "Invalid". *)

PROCEDURE Join(pn, base: T; ext: TEXT := NIL): T;
(* Return the pathname of "base" in the directory "pn", with "ext" added as
   an extension. Either may be "NIL", and is then left out. It is a checked
   runtime error to put an absolute "base" in a directory. *)

PROCEDURE Prefix(pn: T): T;
(* Return "pn" without its last arc: "a/b" for "a/b/c.m3". The root is its
   own prefix. *)

PROCEDURE Last(pn: T): T;
(* Return the last arc: "c.m3" for "a/b/c.m3". *)

PROCEDURE Base(pn: T): T;
(* Return "pn" without the extension of its last arc: "a/b/c". *)

PROCEDURE LastBase(pn: T): T;
(* Return the base of the last arc: "c". *)

PROCEDURE LastExt(pn: T): TEXT;
(* Return the extension of the last arc: "m3". *)

PROCEDURE ReplaceExt(pn: T; ext: TEXT): T;
(* Return "Base(pn)" with the extension "ext", or just "pn" if its last arc is
   empty. *)

END Pathname.
