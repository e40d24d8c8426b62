(* Eight small workloads.  Each takes a size, and returns a checksum that its
   twins in kernels.ts and kernels.c must match. *)

INTERFACE Kernels;

PROCEDURE Recursion(n: INTEGER): INTEGER;
PROCEDURE Sieve(n: INTEGER): INTEGER;
PROCEDURE NBody(steps: INTEGER): INTEGER;
PROCEDURE Matrix(n: INTEGER): INTEGER;
PROCEDURE Trees(depth: INTEGER): INTEGER;
PROCEDURE Sort(n: INTEGER): INTEGER;
PROCEDURE Hash(n: INTEGER): INTEGER;
PROCEDURE Texts(n: INTEGER): INTEGER;

END Kernels.
