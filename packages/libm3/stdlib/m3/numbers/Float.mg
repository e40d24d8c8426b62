GENERIC MODULE Float(R);

IMPORT RTFloat, Text;

CONST Single = R.Precision = 24;

PROCEDURE Wide(x: T): LONGREAL =
  BEGIN RETURN FLOAT(x, LONGREAL) END Wide;

PROCEDURE Class(x: T): IEEEClass =
  BEGIN RETURN VAL(RTFloat.Class(Wide(x), Single), IEEEClass) END Class;

PROCEDURE Finite(x: T): BOOLEAN =
  BEGIN RETURN ABS(x) <= R.MaxFinite END Finite;

PROCEDURE IsNaN(x: T): BOOLEAN =
  BEGIN RETURN x # x END IsNaN;

PROCEDURE Sign(x: T): [0 .. 1] =
  BEGIN RETURN RTFloat.Sign(Wide(x)) END Sign;

PROCEDURE CopySign(x, y: T): T =
  BEGIN
    IF Sign(x) = Sign(y) THEN RETURN x ELSE RETURN -x END
  END CopySign;

PROCEDURE Differs(x, y: T): BOOLEAN =
  BEGIN RETURN x < y OR y < x END Differs;

PROCEDURE Unordered(x, y: T): BOOLEAN =
  BEGIN RETURN IsNaN(x) OR IsNaN(y) END Unordered;

PROCEDURE Scalb(x: T; n: INTEGER): T =
  BEGIN RETURN FLOAT(RTFloat.Scalb(Wide(x), n, Single), T) END Scalb;

PROCEDURE ILogb(x: T): INTEGER =
  BEGIN RETURN RTFloat.ILogb(Wide(x)) END ILogb;

PROCEDURE Logb(x: T): T =
  BEGIN RETURN FLOAT(RTFloat.Logb(Wide(x), Single), T) END Logb;

PROCEDURE NextAfter(x, y: T): T =
  BEGIN RETURN FLOAT(RTFloat.NextAfter(Wide(x), Wide(y), Single), T) END NextAfter;

PROCEDURE Sqrt(x: T): T =
  (* A double has enough spare digits that rounding twice does no harm. *)
  BEGIN RETURN FLOAT(RTFloat.Sqrt(Wide(x)), T) END Sqrt;

PROCEDURE FromDecimal(sign: [0 .. 1]; READONLY digits: ARRAY OF [0 .. 9];
                      exp: INTEGER): T =
  BEGIN
    RETURN FLOAT(RTFloat.FromDecimal(sign, digits, exp, Single), T)
  END FromDecimal;

PROCEDURE ToDecimal(x: T): DecimalApprox =
  VAR approx: DecimalApprox; decimal := RTFloat.ToDecimal(Wide(x), Single);
  BEGIN
    approx.class := Class(x);
    approx.sign := Sign(x);
    approx.len := MAX(Text.Length(decimal.digits), 1);
    approx.exp := decimal.exp;
    approx.errorSign := decimal.errorSign;
    FOR i := 0 TO Text.Length(decimal.digits) - 1 DO
      approx.digits[i] := ORD(Text.GetChar(decimal.digits, i)) - ORD('0')
    END;
    RETURN approx
  END ToDecimal;

BEGIN
END Float.
