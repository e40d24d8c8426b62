(* A writer that gathers its characters into a text. It is seekable, and
   never fails or waits. *)

INTERFACE TextWr;

IMPORT Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT METHODS init(): T END;
(* "init" opens and empties the writer, and returns it. *)

PROCEDURE New(): T;
(* Return a new, empty writer. *)

PROCEDURE ToText(wr: T): TEXT;
(* Return what "wr" has gathered, and empty it for further use. *)

END TextWr.
