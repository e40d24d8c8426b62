(* A reader whose source is a text. It is seekable, and never fails or
   waits. *)

INTERFACE TextRd;

IMPORT Rd;

TYPE
  T <: Public;
  Public = Rd.T OBJECT METHODS init(t: TEXT): T END;
(* "init" opens the reader at the start of "t", and returns it. *)

PROCEDURE New(t: TEXT): T;
(* Return a new reader at the start of "t". *)

END TextRd.
