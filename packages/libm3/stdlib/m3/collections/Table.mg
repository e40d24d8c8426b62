(* Hashing with chains. Entries are numbered from 1 in order of arrival and
   spread over parallel arrays, so that none is an object of its own. The
   number of chains is prime, which makes up for a weak hash function. *)

GENERIC MODULE Table(Key, Value);

IMPORT Word;

TYPE
  Index = [0 .. 16_7FFFFFFF];
  Hash = [Vacant .. MaxHash];

CONST
  None = 0;
  Vacant = -1;
  MaxHash = 16_3FFFFFFF;

TYPE
  Public = T OBJECT
  METHODS
    init(sizeHint: CARDINAL := 0): Default;
    keyEqual(READONLY k1, k2: Key.T): BOOLEAN;
    keyHash(READONLY k: Key.T): Word.T
  END;

REVEAL
  Default = Public BRANDED DefaultBrand OBJECT
    first: REF ARRAY OF Index;  (* of each chain *)
    next: REF ARRAY OF Index;   (* in the entry's chain, or among the vacant *)
    hashes: REF ARRAY OF Hash;
    keys: REF ARRAY OF Key.T;
    values: REF ARRAY OF Value.T;
    last: Index;                (* the highest entry ever used *)
    vacant: Index;              (* the entry most recently deleted *)
    count: Index
  OVERRIDES
    init := Init;
    get := Get;
    put := Put;
    delete := Delete;
    size := Size;
    iterate := Iterate;
    keyEqual := KeyEqual;
    keyHash := KeyHash
  END;

PROCEDURE Init(t: Default; sizeHint: CARDINAL): Default =
  BEGIN
    t.last := None;
    t.vacant := None;
    t.count := 0;
    Resize(t, MAX(sizeHint + 1, 7));
    RETURN t
  END Init;

PROCEDURE Resize(t: Default; atLeast: CARDINAL) =
  (* No entry may be vacant. *)
  VAR
    n := PrimeFrom(atLeast);
    hashes := NEW(REF ARRAY OF Hash, n);
    keys := NEW(REF ARRAY OF Key.T, n);
    values := NEW(REF ARRAY OF Value.T, n);
  BEGIN
    t.first := NEW(REF ARRAY OF Index, n);
    t.next := NEW(REF ARRAY OF Index, n);
    FOR chain := 0 TO n - 1 DO t.first[chain] := None END;
    FOR i := 1 TO t.last DO
      hashes[i] := t.hashes[i];
      keys[i] := t.keys[i];
      values[i] := t.values[i];
      Link(t, i, hashes[i])
    END;
    t.hashes := hashes;
    t.keys := keys;
    t.values := values
  END Resize;

PROCEDURE PrimeFrom(n: Index): Index =
  VAR divisor := 2;
  BEGIN
    WHILE divisor * divisor <= n DO
      IF n MOD divisor = 0 THEN INC(n); divisor := 2 ELSE INC(divisor) END
    END;
    RETURN n
  END PrimeFrom;

PROCEDURE Link(t: Default; i: Index; hash: Index) =
  VAR chain := hash MOD NUMBER(t.first^);
  BEGIN
    t.next[i] := t.first[chain];
    t.first[chain] := i
  END Link;

PROCEDURE HashOf(t: Default; READONLY k: Key.T): Index =
  (* Most hashes have 32 bits, and can spare two. Of a wider one, every bit
     must count, at the price of a division. *)
  CONST Prime = 1073741789;
  VAR hash := t.keyHash(k);
  BEGIN
    IF 0 <= hash AND hash <= 16_FFFFFFFF THEN RETURN Word.And(hash, MaxHash) END;
    RETURN hash MOD Prime
  END HashOf;

PROCEDURE Find(t: Default; READONLY k: Key.T; hash: Index): Index =
  VAR i := t.first[hash MOD NUMBER(t.first^)];
  BEGIN
    WHILE i # None AND NOT (t.hashes[i] = hash AND t.keyEqual(k, t.keys[i])) DO
      i := t.next[i]
    END;
    RETURN i
  END Find;

PROCEDURE Get(t: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(t, k, HashOf(t, k));
  BEGIN
    IF i # None THEN v := t.values[i] END;
    RETURN i # None
  END Get;

PROCEDURE Put(t: Default; READONLY k: Key.T; READONLY v: Value.T): BOOLEAN =
  VAR hash := HashOf(t, k); i := Find(t, k, hash);
  BEGIN
    IF i # None THEN t.values[i] := v; RETURN TRUE END;
    IF t.vacant # None THEN
      i := t.vacant;
      t.vacant := t.next[i]
    ELSE
      IF t.last = LAST(t.next^) THEN Resize(t, 2 * NUMBER(t.next^)) END;
      INC(t.last);
      i := t.last
    END;
    t.hashes[i] := hash;
    t.keys[i] := k;
    t.values[i] := v;
    Link(t, i, hash);
    INC(t.count);
    RETURN FALSE
  END Put;

PROCEDURE Delete(t: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR
    hash := HashOf(t, k);
    i := Find(t, k, hash);
    chain := hash MOD NUMBER(t.first^);
    before := t.first[chain];
  BEGIN
    IF i = None THEN RETURN FALSE END;
    IF before = i THEN
      t.first[chain] := t.next[i]
    ELSE
      WHILE t.next[before] # i DO before := t.next[before] END;
      t.next[before] := t.next[i]
    END;
    v := t.values[i];
    (* Entry "None" is never filled, so it keeps nothing from the collector. *)
    t.keys[i] := t.keys[None];
    t.values[i] := t.values[None];
    t.hashes[i] := Vacant;
    t.next[i] := t.vacant;
    t.vacant := i;
    DEC(t.count);
    RETURN TRUE
  END Delete;

PROCEDURE Size(t: Default): CARDINAL =
  BEGIN
    RETURN t.count
  END Size;

PROCEDURE KeyEqual(<*UNUSED*> t: Default; READONLY k1, k2: Key.T): BOOLEAN =
  BEGIN
    RETURN Key.Equal(k1, k2)
  END KeyEqual;

PROCEDURE KeyHash(<*UNUSED*> t: Default; READONLY k: Key.T): Word.T =
  BEGIN
    RETURN Key.Hash(k)
  END KeyHash;

TYPE
  Cursor = Iterator OBJECT
    table: Default;
    at: Index := None
  OVERRIDES
    init := Restart;
    next := Next
  END;

PROCEDURE Iterate(t: Default): Iterator =
  BEGIN
    RETURN NEW(Cursor, table := t)
  END Iterate;

PROCEDURE Restart(c: Cursor): Iterator =
  BEGIN
    c.at := None;
    RETURN c
  END Restart;

PROCEDURE Next(c: Cursor; VAR k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR t := c.table;
  BEGIN
    WHILE c.at < t.last DO
      INC(c.at);
      IF t.hashes[c.at] # Vacant THEN
        k := t.keys[c.at];
        v := t.values[c.at];
        RETURN TRUE
      END
    END;
    RETURN FALSE
  END Next;

BEGIN
END Table.
