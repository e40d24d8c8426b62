(* A pipe carries bytes from one thread or process to another. A "Pipe.T" is
   a handle on one of its two ends. *)

INTERFACE Pipe;

IMPORT File, OSError;

TYPE T <: File.T;

VAR (*CONST*) FileType: File.Type;
(* The atom "Pipe". *)

PROCEDURE Open(VAR (*OUT*) hr, hw: T) RAISES {OSError.E};
(* Make a pipe, in which "hr" reads what "hw" writes. The file ends once
   every process has closed "hw", and writing fails once every process has
   closed "hr". *)

END Pipe.
