(* A writer that counts its characters and throws them away. *)

INTERFACE NullWr;

IMPORT Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT METHODS init(): T END;
(* "init" opens the writer, and returns it. *)

END NullWr.
