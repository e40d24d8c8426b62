(* A priority queue holds elements, and yields the one whose priority is
   least.

   "Priority" supplies a type "T" that is not an open array, a text constant
   "Brand", and "Compare", which returns -1, 0 or 1 according to a total
   order. Threads that share a queue must lock it themselves. *)

GENERIC INTERFACE PQueue(Priority);

CONST
  Brand = "(PQueue " & Priority.Brand & ")";
  DefaultBrand = "(Default " & Brand & ")";
  EltBrand = "(PQueueElt " & Priority.Brand & ")";

TYPE Elt <: OBJECT priority: Priority.T END;
(* A subtype adds the client's data. An element is in one queue at most, and
   while it is there only "change" may set its priority. *)

EXCEPTION
  Empty;
  NotInQueue;

TYPE
  T = OBJECT
  METHODS
    insert(READONLY elt: Elt);
    delete(elt: Elt) RAISES {NotInQueue};
    size(): CARDINAL;
    min(): Elt RAISES {Empty};
    deleteMin(): Elt RAISES {Empty};
    change(elt: Elt; newP: Priority.T) RAISES {NotInQueue};
  END;
(* "min" returns an element of least priority, and "deleteMin" also removes
   it. "change" gives "elt" the priority "newP". *)

TYPE
  Default <: DefaultPub;
  DefaultPub = T OBJECT
  METHODS
    init(sizeHint: CARDINAL := 10): Default;
    fromArray(READONLY e: ARRAY OF Elt): Default;
    pCompare(READONLY p1, p2: Priority.T): [-1 .. 1]
  END;
(* A binary heap: "size" and "min" take constant time, and the other
   operations "O(log n)". Begin with "init", which empties the queue, or with
   "fromArray", which gives it the elements "e" in linear time. "pCompare"
   calls "Priority.Compare"; override it for another order. *)

END PQueue.
