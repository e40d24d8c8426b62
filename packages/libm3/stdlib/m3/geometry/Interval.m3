MODULE Interval;

IMPORT Point, Word;

PROCEDURE FromBounds(lo, hi: INTEGER): T =
  BEGIN
    IF lo < hi THEN RETURN T{lo, hi} ELSE RETURN Empty END
  END FromBounds;

PROCEDURE FromAbsBounds(n, m: INTEGER): T =
  BEGIN RETURN FromBounds(MIN(n, m), MAX(n, m)) END FromAbsBounds;

PROCEDURE FromBound(lo: INTEGER; s: CARDINAL): T =
  BEGIN RETURN FromBounds(lo, lo + s) END FromBound;

PROCEDURE FromSize(s: CARDINAL): T =
  BEGIN RETURN FromBounds(0, s) END FromSize;

PROCEDURE Size(READONLY a: T): CARDINAL =
  BEGIN RETURN a.hi - a.lo END Size;

PROCEDURE Middle(READONLY a: T): INTEGER =
  BEGIN RETURN (a.lo + a.hi) DIV 2 END Middle;

PROCEDURE PickBound(READONLY a: T; n: INTEGER): Bound =
  BEGIN
    IF n <= Middle(a) THEN RETURN Bound.Lo ELSE RETURN Bound.Hi END
  END PickBound;

PROCEDURE Project(READONLY a: T; n: INTEGER): INTEGER =
  BEGIN
    <*ASSERT NOT IsEmpty(a), "an empty set has no nearest member"*>
    RETURN MIN(MAX(n, a.lo), a.hi - 1)
  END Project;

PROCEDURE Mod(n: INTEGER; READONLY a: T): INTEGER =
  BEGIN
    <*ASSERT NOT IsEmpty(a), "nothing wraps into an empty set"*>
    IF Member(n, a) THEN RETURN n END;
    RETURN a.lo + (n - a.lo) MOD Size(a)
  END Mod;

PROCEDURE Change(READONLY a: T; dlo, dhi: INTEGER): T =
  BEGIN
    IF IsEmpty(a) THEN RETURN Empty END;
    RETURN FromBounds(a.lo + dlo, a.hi + dhi)
  END Change;

PROCEDURE Move(READONLY a: T; n: INTEGER): T =
  BEGIN RETURN Change(a, n, n) END Move;

PROCEDURE Center(READONLY a: T; n: INTEGER): T =
  BEGIN RETURN Move(a, n - Middle(a)) END Center;

PROCEDURE MoveBound(x: Bound; READONLY a: T; dn: INTEGER): T =
  BEGIN
    IF x = Bound.Lo THEN RETURN Change(a, dn, 0) ELSE RETURN Change(a, 0, dn) END
  END MoveBound;

PROCEDURE Inset(READONLY a: T; n: INTEGER): T =
  BEGIN RETURN Change(a, n, -n) END Inset;

PROCEDURE Join(READONLY a, b: T): T =
  BEGIN
    IF IsEmpty(a) THEN RETURN b ELSIF IsEmpty(b) THEN RETURN a END;
    RETURN T{MIN(a.lo, b.lo), MAX(a.hi, b.hi)}
  END Join;

PROCEDURE Meet(READONLY a, b: T): T =
  BEGIN RETURN FromBounds(MAX(a.lo, b.lo), MIN(a.hi, b.hi)) END Meet;

PROCEDURE Below(READONLY a: T; n: INTEGER): T =
  BEGIN RETURN FromBounds(a.lo, MIN(a.hi, n)) END Below;

PROCEDURE NotBelow(READONLY a: T; n: INTEGER): T =
  BEGIN RETURN FromBounds(MAX(a.lo, n), a.hi) END NotBelow;

PROCEDURE Chop(READONLY a: T; n: INTEGER; VAR b, c: T) =
  VAR whole := a;  (* "b" may be "a" *)
  BEGIN
    b := Below(whole, n);
    c := NotBelow(whole, n)
  END Chop;

PROCEDURE Factor(READONLY a, by: T; VAR f: Partition; dn: INTEGER) =
  BEGIN
    IF dn > 0 THEN
      f := Partition{NotBelow(a, by.hi), Meet(a, by), Below(a, by.lo)}
    ELSE
      f := Partition{Below(a, by.lo), Meet(a, by), NotBelow(a, by.hi)}
    END
  END Factor;

PROCEDURE IsEmpty(READONLY a: T): BOOLEAN =
  BEGIN RETURN a.lo >= a.hi END IsEmpty;

PROCEDURE Member(n: INTEGER; READONLY a: T): BOOLEAN =
  BEGIN RETURN a.lo <= n AND n < a.hi END Member;

PROCEDURE Overlap(READONLY a, b: T): BOOLEAN =
  BEGIN RETURN MAX(a.lo, b.lo) < MIN(a.hi, b.hi) END Overlap;

PROCEDURE Subset(READONLY a, b: T): BOOLEAN =
  BEGIN RETURN IsEmpty(a) OR (b.lo <= a.lo AND a.hi <= b.hi) END Subset;

PROCEDURE Equal(READONLY a, b: T): BOOLEAN =
  BEGIN RETURN a = b END Equal;

PROCEDURE Compare(READONLY a, b: T): [-1 .. 1] =
  BEGIN
    RETURN Point.Compare(Point.T{a.lo, a.hi}, Point.T{b.lo, b.hi})
  END Compare;

PROCEDURE Hash(READONLY a: T): Word.T =
  BEGIN RETURN Point.Hash(Point.T{a.lo, a.hi}) END Hash;

BEGIN
END Interval.
