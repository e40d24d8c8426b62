(* A clock for timing intervals. It counts microseconds from an arbitrary
   start, and is never set back. *)

<*EXTERNAL "@m3ts/stdlib/bindings#tick*"*>
INTERFACE Tick;

IMPORT Word;

TYPE T = Word.T;

PROCEDURE Now(): T;
(* Read the clock. *)

PROCEDURE ToSeconds(t: Word.T): LONGREAL;
(* Return how long "t" ticks take. *)

EXCEPTION Overflow;

PROCEDURE FromSeconds(s: LONGREAL): Word.T RAISES {Overflow};
(* Return the number of ticks nearest to "s" seconds, or raise "Overflow" if
   that is not a "CARDINAL". *)

END Tick.
