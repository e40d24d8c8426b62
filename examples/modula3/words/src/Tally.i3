(* A "Tally.T" counts how often each word occurs.  A {\em word} is a longest run
   of ASCII letters, and case makes no difference to it.
   \index{word frequency} *)

INTERFACE Tally;

IMPORT Rd, Thread;

TYPE T <: REFANY;
(* A tally is not locked: only one thread may use it at a time. *)

PROCEDURE New(): T;
(* Return a tally that has seen no words. *)

PROCEDURE Read(t: T; rd: Rd.T) RAISES {Rd.Failure, Thread.Alerted};
(* Count in "t" every word from the position of "rd" to its end. *)

PROCEDURE Count(t: T; word: TEXT): CARDINAL;
(* Return how often "t" has seen "word", which must be in lower case. *)

TYPE
  Entry = RECORD
    word: TEXT;     (* The word, in lower case. *)
    count: CARDINAL (* How often it has been seen. *)
  END;

CONST DefaultLength = 10;
(* How many entries "Top" returns unless it is told. *)

PROCEDURE Top(t: T; n: CARDINAL := DefaultLength): REF ARRAY OF Entry;
(* Return the "n" most frequent words of "t", or all if there are fewer.  The
   most frequent comes first, and ties are in alphabetical order. *)

END Tally.
