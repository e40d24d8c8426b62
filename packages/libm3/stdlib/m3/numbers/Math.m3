MODULE Math;

IMPORT LongReal, RTFloat;
FROM Ctypes IMPORT int;

PROCEDURE cabs(z: Complex): LONGREAL =
  BEGIN
    RETURN hypot(z.x, z.y)
  END cabs;

PROCEDURE modf(x: LONGREAL; VAR i: LONGREAL): LONGREAL =
  VAR whole := floor(ABS(x)); fraction := 0.0D0;
  BEGIN
    IF whole # ABS(x) THEN fraction := ABS(x) - whole END;
    IF RTFloat.Sign(x) = 1 THEN i := -whole; RETURN -fraction END;
    i := whole;
    RETURN fraction
  END modf;

PROCEDURE frexp(x: LONGREAL; VAR exp: int): LONGREAL =
  BEGIN
    exp := 0;
    IF x # 0.0D0 AND ABS(x) <= LongReal.MaxFinite THEN exp := RTFloat.ILogb(x) + 1 END;
    RETURN ldexp(x, -exp)
  END frexp;

PROCEDURE gamma(x: LONGREAL): LONGREAL =
  BEGIN
    signgam := RTFloat.GammaSign(x);
    RETURN RTFloat.GammaLog(x)
  END gamma;

BEGIN
END Math.
