(* Sorting a list.

   "ElemList" is "List(Elem)". "Elem" also supplies "Compare", which returns
   -1, 0 or 1 according to a total order. *)

GENERIC INTERFACE ListSort(Elem, ElemList);

CONST Brand = "(ListSort " & Elem.Brand & ")";

TYPE T = ElemList.T;

PROCEDURE Sort(l: T; c := Elem.Compare): T;
(* Return a new list of the elements of "l", ascending by "c". Equal elements
   keep their order, and the time is "O(n log n)". *)

PROCEDURE SortD(l: T; c := Elem.Compare): T;
(* The same, reusing the cells of "l". *)

END ListSort.
