(* An interval is the set of integers from "lo" up to, but not including,
   "hi". Only "Empty" may stand for the empty set, and every procedure here
   keeps to that. *)

INTERFACE Interval;

IMPORT Word;

TYPE
  T = RECORD lo, hi: INTEGER END;
  Bound = {Lo, Hi};

CONST
  Empty = T{0, 0};
  Full = T{FIRST(INTEGER), LAST(INTEGER)};

PROCEDURE FromBounds(lo, hi: INTEGER): T;
(* Return the interval from "lo" to "hi", which is empty unless "lo < hi". *)

PROCEDURE FromAbsBounds(n, m: INTEGER): T;
(* Return the interval between "n" and "m", whichever is less. *)

PROCEDURE FromBound(lo: INTEGER; s: CARDINAL): T;
PROCEDURE FromSize(s: CARDINAL): T;
(* Return the "s" integers that start at "lo", or at zero. *)

PROCEDURE Size(READONLY a: T): CARDINAL;
(* Return how many members "a" has. *)

PROCEDURE Middle(READONLY a: T): INTEGER;
(* Return the mean of the bounds, rounded down. *)

PROCEDURE PickBound(READONLY a: T; n: INTEGER): Bound;
(* Return a bound that is as near to "n" as the other. *)

PROCEDURE Project(READONLY a: T; n: INTEGER): INTEGER;
(* Return the member of "a" nearest to "n". It is a checked runtime error if
   there is none. *)

PROCEDURE Mod(n: INTEGER; READONLY a: T): INTEGER;
(* Return the member of "a" that is congruent to "n" modulo "Size(a)". It is a
   checked runtime error if there is none. *)

(* The next five procedures leave an empty interval empty. *)

PROCEDURE Move(READONLY a: T; n: INTEGER): T;
(* Add "n" to both bounds. *)

PROCEDURE Center(READONLY a: T; n: INTEGER): T;
(* Move "a" so that its "Middle" is "n". *)

PROCEDURE Change(READONLY a: T; dlo, dhi: INTEGER): T;
(* Add "dlo" to one bound and "dhi" to the other. *)

PROCEDURE MoveBound(x: Bound; READONLY a: T; dn: INTEGER): T;
(* Add "dn" to the bound "x". *)

PROCEDURE Inset(READONLY a: T; n: INTEGER): T;
(* Move both bounds inward by "n". *)

PROCEDURE Join(READONLY a, b: T): T;
(* Return the least interval that includes "a" and "b". *)

PROCEDURE Meet(READONLY a, b: T): T;
(* Return the intersection of "a" and "b". *)

PROCEDURE Chop(READONLY a: T; n: INTEGER; VAR (*OUT*) b, c: T);
(* Set "b" to the members of "a" below "n", and "c" to the rest. *)

TYPE Partition = ARRAY [0 .. 2] OF T;

PROCEDURE Factor(READONLY a, by: T; VAR (*OUT*) f: Partition; dn: INTEGER);
(* Cut "a" into "Meet(a, by)", which is "f[1]", and the parts on either side.
   A part moved in the direction of "dn" never meets a later one. *)

PROCEDURE IsEmpty(READONLY a: T): BOOLEAN;
(* Return whether "a" has no member. *)

PROCEDURE Member(n: INTEGER; READONLY a: T): BOOLEAN;
(* Return whether "a.lo <= n < a.hi". *)

PROCEDURE Overlap(READONLY a, b: T): BOOLEAN;
(* Return whether "a" and "b" share a member. *)

PROCEDURE Subset(READONLY a, b: T): BOOLEAN;
(* Return whether every member of "a" is in "b". *)

PROCEDURE Equal(READONLY a, b: T): BOOLEAN;
PROCEDURE Compare(READONLY a, b: T): [-1 .. 1];
PROCEDURE Hash(READONLY a: T): Word.T;
(* For instantiating generics. The order is by "lo", and then by "hi". *)

END Interval.
