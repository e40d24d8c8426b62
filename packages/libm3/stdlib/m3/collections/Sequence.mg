GENERIC MODULE Sequence(Elem, Seq, Rep);

REVEAL
  Seq.T = Rep.Public BRANDED Brand OBJECT
  OVERRIDES
    init := Init;
    fromArray := FromArray;
    addhi := AddHi;
    addlo := AddLo;
    remhi := RemHi;
    remlo := RemLo;
    put := Put;
    size := Size;
    gethi := GetHi;
    getlo := GetLo;
    get := Get
  END;

VAR blank: Elem.T;
(* What a vacated slot holds, so that it keeps nothing from the collector. *)

PROCEDURE Init(s: T; sizeHint: CARDINAL): T =
  BEGIN
    s.elem := NEW(Rep.RefArray, MAX(sizeHint, 1));
    s.st := 0;
    s.sz := 0;
    RETURN s
  END Init;

PROCEDURE FromArray(s: T; READONLY a: ARRAY OF Elem.T): T =
  BEGIN
    EVAL Init(s, NUMBER(a));
    FOR i := 0 TO LAST(a) DO s.elem[i] := a[i] END;
    s.sz := NUMBER(a);
    RETURN s
  END FromArray;

PROCEDURE Slot(s: T; i: CARDINAL): CARDINAL =
  VAR slot := s.st + i;
  BEGIN
    IF slot < NUMBER(s.elem^) THEN RETURN slot END;
    RETURN slot - NUMBER(s.elem^)
  END Slot;

PROCEDURE Grow(s: T) =
  VAR ring := NEW(Rep.RefArray, 2 * s.sz);
  BEGIN
    FOR i := 0 TO s.sz - 1 DO ring[i] := s.elem[Slot(s, i)] END;
    s.elem := ring;
    s.st := 0
  END Grow;

PROCEDURE AddHi(s: T; READONLY x: Elem.T) =
  BEGIN
    IF s.sz = NUMBER(s.elem^) THEN Grow(s) END;
    s.elem[Slot(s, s.sz)] := x;
    INC(s.sz)
  END AddHi;

PROCEDURE AddLo(s: T; READONLY x: Elem.T) =
  BEGIN
    IF s.sz = NUMBER(s.elem^) THEN Grow(s) END;
    s.st := Slot(s, LAST(s.elem^));
    s.elem[s.st] := x;
    INC(s.sz)
  END AddLo;

PROCEDURE RemHi(s: T): Elem.T =
  VAR x := GetHi(s);
  BEGIN
    DEC(s.sz);
    s.elem[Slot(s, s.sz)] := blank;
    RETURN x
  END RemHi;

PROCEDURE RemLo(s: T): Elem.T =
  VAR x := GetLo(s);
  BEGIN
    s.elem[s.st] := blank;
    s.st := Slot(s, 1);
    DEC(s.sz);
    RETURN x
  END RemLo;

PROCEDURE GetHi(s: T): Elem.T =
  BEGIN
    <*ASSERT s.sz > 0, "the sequence is empty"*>
    RETURN s.elem[Slot(s, s.sz - 1)]
  END GetHi;

PROCEDURE GetLo(s: T): Elem.T =
  BEGIN
    <*ASSERT s.sz > 0, "the sequence is empty"*>
    RETURN s.elem[s.st]
  END GetLo;

PROCEDURE Get(s: T; i: CARDINAL): Elem.T =
  BEGIN
    <*ASSERT i < s.sz, "the sequence has no such element"*>
    RETURN s.elem[Slot(s, i)]
  END Get;

PROCEDURE Put(s: T; i: CARDINAL; READONLY x: Elem.T) =
  BEGIN
    <*ASSERT i < s.sz, "the sequence has no such element"*>
    s.elem[Slot(s, i)] := x
  END Put;

PROCEDURE Size(s: T): CARDINAL =
  BEGIN
    RETURN s.sz
  END Size;

PROCEDURE Cat(s, t: T): T =
  VAR both := Init(NEW(T), s.sz + t.sz);
  BEGIN
    FOR i := 0 TO s.sz - 1 DO AddHi(both, Get(s, i)) END;
    FOR i := 0 TO t.sz - 1 DO AddHi(both, Get(t, i)) END;
    RETURN both
  END Cat;

PROCEDURE Sub(s: T; start: CARDINAL; length: CARDINAL := LAST(CARDINAL)): T =
  VAR
    n := MAX(0, MIN(length, s.sz - start));
    part := Init(NEW(T), n);
  BEGIN
    FOR i := 0 TO n - 1 DO AddHi(part, Get(s, start + i)) END;
    RETURN part
  END Sub;

BEGIN
END Sequence.
