(* The failure of a request to the operating system. *)

INTERFACE OSError;

IMPORT AtomList;

TYPE Code = AtomList.T;
(* A code has two atoms: the POSIX name of the error, such as "ENOENT", and a
   phrase for people. "RdUtils.FailureText" joins them. *)

EXCEPTION E(Code);

END OSError.
