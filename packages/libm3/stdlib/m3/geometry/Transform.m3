MODULE Transform;

IMPORT Math, Point, Real;

PROCEDURE Apply(tr: T; p: Point.T): Point.T =
  VAR h := FLOAT(p.h); v := FLOAT(p.v);
  BEGIN
    RETURN Point.T{FLOOR(h * tr.a11 + v * tr.a21 + tr.a31 + 0.5),
                   FLOOR(h * tr.a12 + v * tr.a22 + tr.a32 + 0.5)}
  END Apply;

PROCEDURE Compose(READONLY t1, t2: T): T =
  BEGIN
    RETURN T{a11 := t1.a11 * t2.a11 + t1.a12 * t2.a21,
             a12 := t1.a11 * t2.a12 + t1.a12 * t2.a22,
             a21 := t1.a21 * t2.a11 + t1.a22 * t2.a21,
             a22 := t1.a21 * t2.a12 + t1.a22 * t2.a22,
             a31 := t1.a31 * t2.a11 + t1.a32 * t2.a21 + t2.a31,
             a32 := t1.a31 * t2.a12 + t1.a32 * t2.a22 + t2.a32}
  END Compose;

PROCEDURE Identity(): T =
  BEGIN RETURN IsoScale(1.0) END Identity;

PROCEDURE FromPoint(READONLY p: Point.T): T =
  BEGIN RETURN Translate(FLOAT(p.h), FLOAT(p.v), Identity()) END FromPoint;

PROCEDURE IsoScale(f: REAL): T =
  BEGIN RETURN AnIsoScale(f, f) END IsoScale;

PROCEDURE AnIsoScale(fh, fv: REAL): T =
  BEGIN RETURN T{fh, 0.0, 0.0, fv, 0.0, 0.0} END AnIsoScale;

PROCEDURE RotateAbout(READONLY p: Point.T; theta: REAL): T =
  BEGIN
    RETURN Compose(Rotate(theta, FromPoint(Point.Minus(p))), FromPoint(p))
  END RotateAbout;

PROCEDURE Translate(h, v: REAL; READONLY tr: T): T =
  BEGIN RETURN Compose(tr, T{1.0, 0.0, 0.0, 1.0, h, v}) END Translate;

PROCEDURE Scale(fh, fv: REAL; READONLY tr: T): T =
  BEGIN RETURN Compose(tr, AnIsoScale(fh, fv)) END Scale;

PROCEDURE Rotate(theta: REAL; READONLY tr: T): T =
  VAR
    cos := FLOAT(Math.cos(FLOAT(theta, LONGREAL)));
    sin := FLOAT(Math.sin(FLOAT(theta, LONGREAL)));
  BEGIN
    RETURN Compose(tr, T{cos, -sin, sin, cos, 0.0, 0.0})
  END Rotate;

TYPE Row = ARRAY [0 .. 5] OF REAL;

PROCEDURE Fields(READONLY t: T): Row =
  BEGIN RETURN Row{t.a11, t.a12, t.a21, t.a22, t.a31, t.a32} END Fields;

PROCEDURE Equal(READONLY a, b: T): BOOLEAN =
  BEGIN RETURN a = b END Equal;

PROCEDURE Compare(READONLY a, b: T): [-1 .. 1] =
  VAR x := Fields(a); y := Fields(b);
  BEGIN
    FOR i := FIRST(x) TO LAST(x) DO
      IF x[i] # y[i] THEN RETURN Real.Compare(x[i], y[i]) END
    END;
    RETURN 0
  END Compare;

PROCEDURE Hash(READONLY a: T): INTEGER =
  VAR x := Fields(a); hash := 0;
  BEGIN
    FOR i := FIRST(x) TO LAST(x) DO hash := 13 * hash + Real.Hash(x[i]) END;
    RETURN hash
  END Hash;

BEGIN
END Transform.
