(* A list is "NIL", or a cell that holds an element and the rest of the list.

   "Elem" supplies a type "T" that is not an open array, a text constant
   "Brand", and a procedure "Equal". A procedure here whose name ends in "D"
   is destructive: it reuses the cells of its argument. *)

GENERIC INTERFACE List(Elem);

CONST Brand = "(List " & Elem.Brand & ")";

TYPE T = OBJECT head: Elem.T; tail: T END;

PROCEDURE Cons(READONLY head: Elem.T; tail: T): T;
(* Return a new cell with these fields. *)

PROCEDURE List1(READONLY e1: Elem.T): T;
PROCEDURE List2(READONLY e1, e2: Elem.T): T;
PROCEDURE List3(READONLY e1, e2, e3: Elem.T): T;
PROCEDURE FromArray(READONLY e: ARRAY OF Elem.T): T;
(* Return a new list of the elements given. *)

PROCEDURE Length(l: T): CARDINAL;
(* Return how many elements "l" has. *)

PROCEDURE Nth(l: T; n: CARDINAL): Elem.T;
(* Return the element that has "n" others before it. It is a checked runtime
   error if there is none. *)

PROCEDURE Member(l: T; READONLY e: Elem.T): BOOLEAN;
(* Return whether some element of "l" is "Elem.Equal" to "e". *)

PROCEDURE Append(l1: T; l2: T): T;
PROCEDURE AppendD(l1: T; l2: T): T;
(* Return the elements of "l1" and then those of "l2", whose cells the result
   shares. *)

PROCEDURE Reverse(l: T): T;
PROCEDURE ReverseD(l: T): T;
(* Return the elements of "l", last first. *)

END List.
