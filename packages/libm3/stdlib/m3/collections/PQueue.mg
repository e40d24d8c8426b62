GENERIC MODULE PQueue(Priority, PQ, PQRep);

TYPE PublicElt = OBJECT priority: Priority.T END;

REVEAL
  PQ.Elt = PublicElt BRANDED EltBrand OBJECT
    place: CARDINAL := 0  (* in the heap *)
  END;

  PQ.Default = PQRep.DefaultPub BRANDED DefaultBrand OBJECT
  OVERRIDES
    init := Init;
    fromArray := FromArray;
    insert := Insert;
    delete := Delete;
    size := Size;
    min := Min;
    deleteMin := DeleteMin;
    change := Change;
    pCompare := Compare
  END;

PROCEDURE Init(q: Default; sizeHint: CARDINAL): Default =
  BEGIN
    q.heap := NEW(PQRep.EltsArray, sizeHint + 1);
    q.sz := 0;
    RETURN q
  END Init;

PROCEDURE FromArray(q: Default; READONLY e: ARRAY OF Elt): Default =
  BEGIN
    EVAL Init(q, NUMBER(e));
    q.sz := NUMBER(e);
    FOR i := q.sz TO 1 BY -1 DO Sink(q, e[i - 1], i) END;
    RETURN q
  END FromArray;

PROCEDURE Size(q: Default): CARDINAL =
  BEGIN
    RETURN q.sz
  END Size;

PROCEDURE Compare(<*UNUSED*> q: Default; READONLY p1, p2: Priority.T): [-1 .. 1] =
  BEGIN
    RETURN Priority.Compare(p1, p2)
  END Compare;

PROCEDURE Insert(q: Default; READONLY elt: Elt) =
  BEGIN
    IF q.sz = LAST(q.heap^) THEN
      WITH heap = NEW(PQRep.EltsArray, 2 * NUMBER(q.heap^)) DO
        FOR i := 1 TO q.sz DO heap[i] := q.heap[i] END;
        q.heap := heap
      END
    END;
    INC(q.sz);
    Settle(q, elt, q.sz)
  END Insert;

PROCEDURE Min(q: Default): Elt RAISES {Empty} =
  BEGIN
    IF q.sz = 0 THEN RAISE Empty END;
    RETURN q.heap[1]
  END Min;

PROCEDURE DeleteMin(q: Default): Elt RAISES {Empty} =
  VAR least := Min(q);
  BEGIN
    Vacate(q, 1);
    RETURN least
  END DeleteMin;

PROCEDURE Delete(q: Default; elt: Elt) RAISES {NotInQueue} =
  BEGIN
    Vacate(q, PlaceOf(q, elt))
  END Delete;

PROCEDURE Change(q: Default; elt: Elt; newP: Priority.T) RAISES {NotInQueue} =
  VAR place := PlaceOf(q, elt);
  BEGIN
    elt.priority := newP;
    Settle(q, elt, place)
  END Change;

PROCEDURE PlaceOf(q: Default; elt: Elt): CARDINAL RAISES {NotInQueue} =
  BEGIN
    IF elt.place > q.sz OR q.heap[elt.place] # elt THEN RAISE NotInQueue END;
    RETURN elt.place
  END PlaceOf;

PROCEDURE Vacate(q: Default; place: CARDINAL) =
  VAR last := q.heap[q.sz];
  BEGIN
    q.heap[q.sz] := NIL;
    DEC(q.sz);
    IF place <= q.sz THEN Settle(q, last, place) END
  END Vacate;

PROCEDURE Settle(q: Default; elt: Elt; hole: CARDINAL) =
  (* Fill "hole" with "elt", moving it up or down as the heap requires. *)
  VAR start := hole;
  BEGIN
    WHILE hole > 1 AND Precedes(q, elt, q.heap[hole DIV 2]) DO
      Place(q, q.heap[hole DIV 2], hole);
      hole := hole DIV 2
    END;
    IF hole = start THEN Sink(q, elt, hole) ELSE Place(q, elt, hole) END
  END Settle;

PROCEDURE Sink(q: Default; elt: Elt; hole: CARDINAL) =
  VAR child := 2 * hole;
  BEGIN
    WHILE child <= q.sz DO
      IF child < q.sz AND Precedes(q, q.heap[child + 1], q.heap[child]) THEN
        INC(child)
      END;
      IF NOT Precedes(q, q.heap[child], elt) THEN EXIT END;
      Place(q, q.heap[child], hole);
      hole := child;
      child := 2 * hole
    END;
    Place(q, elt, hole)
  END Sink;

PROCEDURE Precedes(q: Default; a, b: Elt): BOOLEAN =
  BEGIN
    RETURN q.pCompare(a.priority, b.priority) < 0
  END Precedes;

PROCEDURE Place(q: Default; elt: Elt; place: CARDINAL) =
  BEGIN
    q.heap[place] := elt;
    elt.place := place
  END Place;

BEGIN
END PQueue.
