(* A "RandomPerm.T" deals the numbers from 0 to "n - 1" in a random order. *)

INTERFACE RandomPerm;

IMPORT Random;

EXCEPTION Exhausted;

TYPE
  T = OBJECT
  METHODS
    size(): CARDINAL;
    index(): CARDINAL;
    copy(): T;
    next(): CARDINAL RAISES {Exhausted};
  END;
(* "size" is "n", and "index" how many numbers have been dealt. "next" deals
   one; when none is left it raises "Exhausted" and starts the same order
   again. "copy" returns an independent dealer in the same state. *)

TYPE
  HighQuality <: T OBJECT
  METHODS
    init(n: CARDINAL; r: Random.T): HighQuality
  END;
(* All orders are equally likely. The space needed is proportional to "n". *)

TYPE
  LowQuality <: T OBJECT
  METHODS
    init(n: CARDINAL; r: Random.T): LowQuality
  END;
(* The order has an evident pattern, but the space needed is constant. *)

PROCEDURE Fill(VAR (*OUT*) perm: ARRAY OF CARDINAL; r: Random.T);
(* Set "perm" to its own indices, shuffled. *)

END RandomPerm.
