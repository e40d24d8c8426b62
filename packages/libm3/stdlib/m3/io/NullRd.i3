(* A seekable reader with nothing to read. *)

INTERFACE NullRd;

IMPORT Rd;

TYPE
  T <: Public;
  Public = Rd.T OBJECT METHODS init(): T END;
(* "init" opens the reader, and returns it. *)

END NullRd.
