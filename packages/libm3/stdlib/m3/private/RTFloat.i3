(* The operations behind "Float". "single" says that they are on "REAL". *)

<*EXTERNAL "@m3ts/stdlib/bindings#float*"*>
INTERFACE RTFloat;

PROCEDURE Class(x: LONGREAL; single: BOOLEAN): [0 .. 5];
PROCEDURE Sign(x: LONGREAL): [0 .. 1];
PROCEDURE Scalb(x: LONGREAL; n: INTEGER; single: BOOLEAN): LONGREAL;
PROCEDURE ILogb(x: LONGREAL): INTEGER;
PROCEDURE Logb(x: LONGREAL; single: BOOLEAN): LONGREAL;
PROCEDURE NextAfter(x, y: LONGREAL; single: BOOLEAN): LONGREAL;
PROCEDURE Sqrt(x: LONGREAL): LONGREAL;

PROCEDURE FromDecimal(sign: [0 .. 1]; READONLY digits: ARRAY OF [0 .. 9];
                      exp: INTEGER; single: BOOLEAN): LONGREAL;

TYPE Decimal = RECORD digits: TEXT; exp: INTEGER; errorSign: [-1 .. 1] END;

PROCEDURE ToDecimal(x: LONGREAL; single: BOOLEAN): Decimal;

PROCEDURE GammaLog(x: LONGREAL): LONGREAL;
PROCEDURE GammaSign(x: LONGREAL): [-1 .. 1];
(* The two results of "Math.gamma". *)

END RTFloat.
