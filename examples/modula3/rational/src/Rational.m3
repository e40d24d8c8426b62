MODULE Rational;

IMPORT Fmt;

PROCEDURE GCD(a, b: CARDINAL): CARDINAL =
  BEGIN
    WHILE b # 0 DO
      VAR rest := a MOD b; BEGIN a := b; b := rest END
    END;
    RETURN a
  END GCD;

PROCEDURE Times(a, b: INTEGER): INTEGER RAISES {Error} =
  BEGIN
    IF a # 0 AND ABS(b) > Limit DIV ABS(a) THEN RAISE Error(Fault.Overflow) END;
    RETURN a * b
  END Times;

PROCEDURE Plus(a, b: INTEGER): INTEGER RAISES {Error} =
  BEGIN
    IF (a > 0) = (b > 0) AND ABS(b) > Limit - ABS(a) THEN
      RAISE Error(Fault.Overflow)
    END;
    RETURN a + b
  END Plus;

PROCEDURE New(num: INTEGER; den: INTEGER := 1): T RAISES {Error} =
  BEGIN
    IF den = 0 THEN RAISE Error(Fault.ZeroDivisor) END;
    IF num < -Limit OR den < -Limit THEN RAISE Error(Fault.Overflow) END;
    IF den < 0 THEN num := -num; den := -den END;
    WITH common = GCD(ABS(num), den) DO
      RETURN T{num DIV common, den DIV common}
    END
  END New;

PROCEDURE Negate(READONLY a: T): T =
  BEGIN
    RETURN T{-a.num, a.den}
  END Negate;

PROCEDURE Add(READONLY a, b: T): T RAISES {Error} =
  VAR den := Times(a.den DIV GCD(a.den, b.den), b.den);
  BEGIN
    RETURN New(Plus(Times(a.num, den DIV a.den), Times(b.num, den DIV b.den)), den)
  END Add;

PROCEDURE Subtract(READONLY a, b: T): T RAISES {Error} =
  BEGIN
    RETURN Add(a, Negate(b))
  END Subtract;

PROCEDURE Multiply(READONLY a, b: T): T RAISES {Error} =
  VAR x := New(a.num, b.den); y := New(b.num, a.den);
  BEGIN
    RETURN T{Times(x.num, y.num), Times(x.den, y.den)}
  END Multiply;

PROCEDURE Divide(READONLY a, b: T): T RAISES {Error} =
  BEGIN
    RETURN Multiply(a, New(b.den, b.num))
  END Divide;

PROCEDURE Power(READONLY a: T; n: INTEGER): T RAISES {Error} =
  BEGIN
    IF n = 0 THEN RETURN One END;
    IF n < 0 THEN RETURN Divide(Power(Divide(One, a), -(n + 1)), a) END;
    WITH root = Power(a, n DIV 2), square = Multiply(root, root) DO
      IF n MOD 2 = 0 THEN RETURN square ELSE RETURN Multiply(square, a) END
    END
  END Power;

PROCEDURE Equal(READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Compare(READONLY a, b: T): [-1..1] =
  VAR
    wholeA := a.num DIV a.den; restA := a.num MOD a.den;
    wholeB := b.num DIV b.den; restB := b.num MOD b.den;
  BEGIN
    IF a = b THEN RETURN 0 END;
    IF wholeA < wholeB OR wholeA = wholeB AND restA = 0 THEN RETURN -1 END;
    IF wholeA > wholeB OR restB = 0 THEN RETURN 1 END;
    RETURN Compare(T{b.den, restB}, T{a.den, restA})
  END Compare;

PROCEDURE ToText(READONLY a: T): TEXT =
  BEGIN
    IF a.den = 1 THEN RETURN Fmt.Int(a.num) END;
    RETURN Fmt.Int(a.num) & "/" & Fmt.Int(a.den)
  END ToText;

BEGIN
END Rational.
