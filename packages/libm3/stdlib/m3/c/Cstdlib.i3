(* The part of C's "stdlib.h" that needs no pointers. *)

INTERFACE Cstdlib;

FROM Ctypes IMPORT int;

PROCEDURE exit(status: int);
(* End the program with exit code "status". *)

PROCEDURE abort();
(* End the program as a failure. *)

PROCEDURE atexit(func: PROCEDURE ()): int;
(* Have "func" called when the program ends, and return 0. *)

END Cstdlib.
