(* An AVL tree: at every node, the heights of the two subtrees differ by at
   most one. The nodes are also linked in key order, for the iterators. *)

GENERIC MODULE SortedTable(Key, Value, Tbl);

TYPE
  Node = OBJECT
    key: Key.T;
    value: Value.T;
    left, right, before, after: Node := NIL;
    height: [1 .. 127] := 1
  END;

  Public = T OBJECT
  METHODS
    init(): Default;
    keyCompare(READONLY k1, k2: Key.T): [-1 .. 1]
  END;

REVEAL
  Default = Public BRANDED DefaultBrand OBJECT
    root, least, greatest: Node := NIL;
    count: CARDINAL := 0
  OVERRIDES
    init := Init;
    get := Get;
    put := Put;
    delete := Delete;
    size := Size;
    iterate := Iterate;
    iterateOrdered := IterateOrdered;
    keyCompare := KeyCompare
  END;

PROCEDURE Init(t: Default): Default =
  BEGIN
    t.root := NIL;
    t.least := NIL;
    t.greatest := NIL;
    t.count := 0;
    RETURN t
  END Init;

PROCEDURE Size(t: Default): CARDINAL =
  BEGIN
    RETURN t.count
  END Size;

PROCEDURE KeyCompare(<*UNUSED*> t: Default; READONLY k1, k2: Key.T): [-1 .. 1] =
  BEGIN
    RETURN Key.Compare(k1, k2)
  END KeyCompare;

PROCEDURE Find(t: Default; READONLY k: Key.T): Node =
  VAR n := t.root;
  BEGIN
    WHILE n # NIL DO
      WITH order = t.keyCompare(k, n.key) DO
        IF order = 0 THEN EXIT ELSIF order < 0 THEN n := n.left ELSE n := n.right END
      END
    END;
    RETURN n
  END Find;

PROCEDURE Get(t: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR n := Find(t, k);
  BEGIN
    IF n # NIL THEN v := n.value END;
    RETURN n # NIL
  END Get;

(* Changing the tree. Each procedure on a subtree returns its new root. *)

PROCEDURE Put(t: Default; READONLY k: Key.T; READONLY v: Value.T): BOOLEAN =
  VAR count := t.count;
  BEGIN
    t.root := Insert(t, t.root, k, v, NIL, NIL);
    RETURN t.count = count
  END Put;

PROCEDURE Insert(t: Default; n: Node; READONLY k: Key.T; READONLY v: Value.T;
                 before, after: Node): Node =
  (* "before" and "after" are the nodes next to the subtree "n". *)
  BEGIN
    IF n = NIL THEN
      n := NEW(Node, key := k, value := v);
      Chain(t, before, n);
      Chain(t, n, after);
      INC(t.count);
      RETURN n
    END;
    WITH order = t.keyCompare(k, n.key) DO
      IF order < 0 THEN
        n.left := Insert(t, n.left, k, v, before, n)
      ELSIF order > 0 THEN
        n.right := Insert(t, n.right, k, v, n, after)
      ELSE
        n.value := v
      END
    END;
    RETURN Balance(n)
  END Insert;

PROCEDURE Delete(t: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR n := Find(t, k);
  BEGIN
    IF n = NIL THEN RETURN FALSE END;
    t.root := Remove(t, t.root, n);
    Chain(t, n.before, n.after);
    DEC(t.count);
    v := n.value;
    RETURN TRUE
  END Delete;

PROCEDURE Remove(t: Default; n, unwanted: Node): Node =
  BEGIN
    IF n # unwanted THEN
      IF t.keyCompare(unwanted.key, n.key) < 0 THEN
        n.left := Remove(t, n.left, unwanted)
      ELSE
        n.right := Remove(t, n.right, unwanted)
      END;
      RETURN Balance(n)
    END;
    IF n.right = NIL THEN RETURN n.left END;
    VAR heir := n.after;
    BEGIN
      heir.right := RemoveLeast(n.right);
      heir.left := n.left;
      RETURN Balance(heir)
    END
  END Remove;

PROCEDURE RemoveLeast(n: Node): Node =
  BEGIN
    IF n.left = NIL THEN RETURN n.right END;
    n.left := RemoveLeast(n.left);
    RETURN Balance(n)
  END RemoveLeast;

PROCEDURE Chain(t: Default; before, after: Node) =
  (* Make two nodes neighbours in key order; "NIL" is an end of the table. *)
  BEGIN
    IF before = NIL THEN t.least := after ELSE before.after := after END;
    IF after = NIL THEN t.greatest := before ELSE after.before := before END
  END Chain;

PROCEDURE Height(n: Node): [0 .. 127] =
  BEGIN
    IF n = NIL THEN RETURN 0 END;
    RETURN n.height
  END Height;

PROCEDURE Measure(n: Node): Node =
  BEGIN
    n.height := MAX(Height(n.left), Height(n.right)) + 1;
    RETURN n
  END Measure;

PROCEDURE Balance(n: Node): Node =
  VAR lean := Height(n.right) - Height(n.left);
  BEGIN
    IF lean < -1 THEN
      IF Height(n.left.right) > Height(n.left.left) THEN
        n.left := RaiseRight(n.left)
      END;
      RETURN RaiseLeft(n)
    ELSIF lean > 1 THEN
      IF Height(n.right.left) > Height(n.right.right) THEN
        n.right := RaiseLeft(n.right)
      END;
      RETURN RaiseRight(n)
    END;
    RETURN Measure(n)
  END Balance;

PROCEDURE RaiseLeft(n: Node): Node =
  VAR top := n.left;
  BEGIN
    n.left := top.right;
    top.right := Measure(n);
    RETURN Measure(top)
  END RaiseLeft;

PROCEDURE RaiseRight(n: Node): Node =
  VAR top := n.right;
  BEGIN
    n.right := top.left;
    top.left := Measure(n);
    RETURN Measure(top)
  END RaiseRight;

(* Iterating. *)

TYPE
  Cursor = Iterator OBJECT
    table: Default;
    up: BOOLEAN;
    coming: Node
  OVERRIDES
    init := Restart;
    next := Next;
    seek := Seek
  END;

PROCEDURE Iterate(t: Default): Tbl.Iterator =
  BEGIN
    RETURN IterateOrdered(t, TRUE)
  END Iterate;

PROCEDURE IterateOrdered(t: Default; up: BOOLEAN): Iterator =
  BEGIN
    RETURN Restart(NEW(Cursor, table := t, up := up))
  END IterateOrdered;

PROCEDURE Restart(c: Cursor): Tbl.Iterator =
  BEGIN
    IF c.up THEN c.coming := c.table.least ELSE c.coming := c.table.greatest END;
    RETURN c
  END Restart;

PROCEDURE Next(c: Cursor; VAR k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR n := c.coming;
  BEGIN
    IF n = NIL THEN RETURN FALSE END;
    k := n.key;
    v := n.value;
    IF c.up THEN c.coming := n.after ELSE c.coming := n.before END;
    RETURN TRUE
  END Next;

PROCEDURE Seek(c: Cursor; READONLY key: Key.T) =
  VAR n := c.table.root;
  BEGIN
    c.coming := NIL;
    WHILE n # NIL DO
      WITH order = c.table.keyCompare(key, n.key) DO
        IF order = 0 THEN c.coming := n; RETURN END;
        IF (order < 0) = c.up THEN c.coming := n END;
        IF order < 0 THEN n := n.left ELSE n := n.right END
      END
    END
  END Seek;

BEGIN
END SortedTable.
