MODULE Random;

IMPORT RTRandom;
FROM LongReal IMPORT MaxFinite;

TYPE Public = T OBJECT METHODS init(fixed := FALSE): Default END;

REVEAL
  Default = Public BRANDED "Random.Default" OBJECT
    state: ADDRESS := NIL
  OVERRIDES
    init := Init;
    integer := Integer;
    real := Real;
    longreal := LongReal;
    extended := Extended;
    boolean := Boolean
  END;

PROCEDURE Init(r: Default; fixed: BOOLEAN): Default =
  BEGIN
    r.state := RTRandom.Seed(fixed);
    RETURN r
  END Init;

PROCEDURE Check(r: Default; ordered: BOOLEAN) =
  BEGIN
    <*ASSERT r.state # NIL, "the generator has not been initialized"*>
    <*ASSERT ordered, "min exceeds max"*>
  END Check;

PROCEDURE Integer(r: Default; min, max: INTEGER): INTEGER =
  BEGIN
    Check(r, min <= max);
    RETURN RTRandom.Integer(r.state, min, max)
  END Integer;

PROCEDURE Boolean(r: Default): BOOLEAN =
  BEGIN
    RETURN Integer(r, 0, 1) = 1
  END Boolean;

PROCEDURE LongReal(r: Default; min, max: LONGREAL): LONGREAL =
  (* Weighing the two ends cannot overflow, as their difference could. *)
  VAR x: LONGREAL;
  BEGIN
    Check(r, min <= max);
    <*ASSERT MAX(-min, max) <= MaxFinite, "the range is infinite"*>
    REPEAT
      WITH f = RTRandom.Fraction(r.state) DO x := min * (1.0D0 - f) + max * f END
    UNTIL min = max OR (min <= x AND x < max);
    RETURN MAX(min, MIN(x, max))
  END LongReal;

PROCEDURE Extended(r: Default; min, max: EXTENDED): EXTENDED =
  BEGIN
    RETURN FLOAT(LongReal(r, FLOAT(min, LONGREAL), FLOAT(max, LONGREAL)), EXTENDED)
  END Extended;

PROCEDURE Real(r: Default; min, max: REAL): REAL =
  VAR x: REAL;
  BEGIN
    REPEAT
      x := FLOAT(LongReal(r, FLOAT(min, LONGREAL), FLOAT(max, LONGREAL)), REAL)
    UNTIL x < max OR min = max;
    RETURN x
  END Real;

BEGIN
END Random.
