(* A sorted table is a table that can visit its keys in order.

   "Tbl" is "Table(Key, Value)". "Key" also supplies "Compare", which returns
   -1, 0 or 1 according to a total order. *)

GENERIC INTERFACE SortedTable(Key, Tbl);

CONST
  Brand = "(Sorted " & Tbl.Brand & ")";
  DefaultBrand = "(Default " & Brand & ")";

TYPE
  T = Tbl.T OBJECT METHODS iterateOrdered(up: BOOLEAN := TRUE): Iterator END;
  Iterator = Tbl.Iterator OBJECT METHODS seek(READONLY key: Key.T) END;
(* The iterator gives keys in ascending order if "up", and otherwise in
   descending order. "seek" moves it, either way, so that it next gives "key"
   or, failing that, the first key that would come after. *)

TYPE
  Default <: T OBJECT
  METHODS
    init(): Default;
    keyCompare(READONLY k1, k2: Key.T): [-1 .. 1]
  END;
(* A balanced tree, whose operations take "O(log n)" time at worst. "init"
   empties and returns it. "keyCompare" calls "Key.Compare"; override it for
   another order. *)

END SortedTable.
