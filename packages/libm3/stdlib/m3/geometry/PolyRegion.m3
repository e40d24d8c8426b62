MODULE PolyRegion;

IMPORT Point, Rect, Region, RTGeometry;

REVEAL Private = BRANDED "PolyRegion.Private" REF RECORD poly: RTGeometry.Poly END;

PROCEDURE Poly(READONLY pr: T): RTGeometry.Poly =
  BEGIN
    IF pr.p = NIL THEN RETURN RTGeometry.NewPoly() ELSE RETURN pr.p.poly END
  END Poly;

PROCEDURE JoinRgn(VAR pr: T; READONLY rgn: Region.T) =
  BEGIN
    IF pr.p = NIL THEN pr.p := NEW(Private, poly := Poly(pr)) END;
    pr.r := RTGeometry.Join(pr.p.poly, rgn)
  END JoinRgn;

PROCEDURE JoinRect(VAR pr: T; READONLY rect: Rect.T) =
  BEGIN JoinRgn(pr, Region.T{rect}) END JoinRect;

PROCEDURE ToRegion(READONLY pr: T): Region.T =
  BEGIN RETURN RTGeometry.ToRegion(Poly(pr)) END ToRegion;

PROCEDURE OverlapRect(READONLY pr: T; READONLY rect: Rect.T): BOOLEAN =
  BEGIN RETURN RTGeometry.OverlapRect(Poly(pr), rect) END OverlapRect;

PROCEDURE Meet(READONLY pr: T; READONLY rgn: Region.T): Region.T =
  BEGIN RETURN RTGeometry.Meet(Poly(pr), rgn) END Meet;

PROCEDURE Complement(READONLY pr: T; READONLY rgn: Region.T): Region.T =
  BEGIN RETURN RTGeometry.Complement(Poly(pr), rgn) END Complement;

PROCEDURE Factor(READONLY t: Region.T; READONLY r: Rect.T;
                 READONLY delta: Point.T; VAR rl: REF ARRAY OF Rect.T): CARDINAL =
  VAR parts := RTGeometry.Factor(t, r, delta); n := NUMBER(parts^);
  BEGIN
    IF rl = NIL OR NUMBER(rl^) < n THEN rl := parts ELSE SUBARRAY(rl^, 0, n) := parts^ END;
    RETURN n
  END Factor;

BEGIN
END PolyRegion.
