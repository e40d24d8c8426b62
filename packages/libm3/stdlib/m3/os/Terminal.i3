(* A handle on a terminal, or on another device that passes characters. *)

INTERFACE Terminal;

IMPORT File;

TYPE T <: File.T;

VAR (*CONST*) FileType: File.Type;
(* The atom "Terminal". *)

END Terminal.
