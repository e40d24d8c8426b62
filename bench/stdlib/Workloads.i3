(* Everyday uses of the standard library. Each takes a size, and returns a
   checksum that its twin in workloads.ts must match. *)

INTERFACE Workloads;

PROCEDURE IntTable(n: INTEGER): INTEGER;
PROCEDURE TextTable(n: INTEGER): INTEGER;
PROCEDURE Sequence(n: INTEGER): INTEGER;
PROCEDURE ArraySort(n: INTEGER): INTEGER;
PROCEDURE Writing(n: INTEGER): INTEGER;
PROCEDURE Formatting(n: INTEGER): INTEGER;
PROCEDURE Lines(n: INTEGER): INTEGER;
PROCEDURE Numbers(n: INTEGER): INTEGER;

END Workloads.
