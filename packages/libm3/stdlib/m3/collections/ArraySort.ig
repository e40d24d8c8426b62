(* Sorting an array in place.

   "Elem" supplies a type "T" that is not an open array, and "Compare", which
   returns -1, 0 or 1 according to a total order. *)

GENERIC INTERFACE ArraySort(Elem);

PROCEDURE Sort(VAR a: ARRAY OF Elem.T; cmp := Elem.Compare);
(* Rearrange "a" to ascend by "cmp". Equal elements may change places. The
   time is "O(n log n)" for every input. *)

END ArraySort.
