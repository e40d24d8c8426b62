MODULE RandomPerm;

IMPORT Random;

PROCEDURE Fill(VAR perm: ARRAY OF CARDINAL; r: Random.T) =
  BEGIN
    FOR i := 0 TO LAST(perm) DO
      WITH j = r.integer(0, i) DO perm[i] := perm[j]; perm[j] := i END
    END
  END Fill;

(* A shuffled deck. *)

TYPE High = T OBJECT METHODS init(n: CARDINAL; r: Random.T): HighQuality END;

REVEAL
  HighQuality = High BRANDED "RandomPerm.HighQuality" OBJECT
    deck: REF ARRAY OF CARDINAL;
    dealt: CARDINAL
  OVERRIDES
    init := InitHigh;
    size := SizeHigh;
    index := IndexHigh;
    copy := CopyHigh;
    next := NextHigh
  END;

PROCEDURE InitHigh(p: HighQuality; n: CARDINAL; r: Random.T): HighQuality =
  BEGIN
    p.deck := NEW(REF ARRAY OF CARDINAL, n);
    p.dealt := 0;
    Fill(p.deck^, r);
    RETURN p
  END InitHigh;

PROCEDURE SizeHigh(p: HighQuality): CARDINAL =
  BEGIN RETURN NUMBER(p.deck^) END SizeHigh;

PROCEDURE IndexHigh(p: HighQuality): CARDINAL =
  BEGIN RETURN p.dealt END IndexHigh;

PROCEDURE CopyHigh(p: HighQuality): T =
  BEGIN RETURN NEW(HighQuality, deck := p.deck, dealt := p.dealt) END CopyHigh;

PROCEDURE NextHigh(p: HighQuality): CARDINAL RAISES {Exhausted} =
  BEGIN
    Deal(p.dealt, NUMBER(p.deck^));
    RETURN p.deck[p.dealt - 1]
  END NextHigh;

PROCEDURE Deal(VAR dealt: CARDINAL; n: CARDINAL) RAISES {Exhausted} =
  BEGIN
    IF dealt = n THEN dealt := 0; RAISE Exhausted END;
    INC(dealt)
  END Deal;

(* A walk around a circle of "n" places. Its stride shares no factor with "n",
   so it visits every place before any twice. *)

TYPE Low = T OBJECT METHODS init(n: CARDINAL; r: Random.T): LowQuality END;

REVEAL
  LowQuality = Low BRANDED "RandomPerm.LowQuality" OBJECT
    n, stride, place, dealt: CARDINAL := 0
  OVERRIDES
    init := InitLow;
    size := SizeLow;
    index := IndexLow;
    copy := CopyLow;
    next := NextLow
  END;

PROCEDURE InitLow(p: LowQuality; n: CARDINAL; r: Random.T): LowQuality =
  BEGIN
    p.n := n;
    p.dealt := 0;
    IF n = 0 THEN RETURN p END;
    p.place := r.integer(0, n - 1);
    REPEAT p.stride := r.integer(1, n) UNTIL Coprime(p.stride, n);
    RETURN p
  END InitLow;

PROCEDURE Coprime(a, b: CARDINAL): BOOLEAN =
  BEGIN
    IF b = 0 THEN RETURN a = 1 ELSE RETURN Coprime(b, a MOD b) END
  END Coprime;

PROCEDURE SizeLow(p: LowQuality): CARDINAL =
  BEGIN RETURN p.n END SizeLow;

PROCEDURE IndexLow(p: LowQuality): CARDINAL =
  BEGIN RETURN p.dealt END IndexLow;

PROCEDURE CopyLow(p: LowQuality): T =
  BEGIN
    RETURN NEW(LowQuality, n := p.n, stride := p.stride, place := p.place,
               dealt := p.dealt)
  END CopyLow;

PROCEDURE NextLow(p: LowQuality): CARDINAL RAISES {Exhausted} =
  BEGIN
    Deal(p.dealt, p.n);
    p.place := (p.place - p.stride) MOD p.n;
    RETURN p.place
  END NextLow;

BEGIN
END RandomPerm.
