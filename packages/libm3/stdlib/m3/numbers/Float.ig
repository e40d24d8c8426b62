(* The operations that IEEE 754 recommends beyond arithmetic, and exact
   conversion to and from decimal.

   "R" is "Real", "LongReal" or "Extended"; the instances are "RealFloat",
   "LongFloat" and "ExtendedFloat". *)

GENERIC INTERFACE Float(R);

IMPORT FloatMode;

TYPE
  T = R.T;
  IEEEClass = {SignalingNaN, QuietNaN, Infinity, Normal, Denormal, Zero};

PROCEDURE Class(x: T): IEEEClass;
(* Return the kind of value that "x" is. Every NaN counts as quiet. *)

PROCEDURE Finite(x: T): BOOLEAN;
(* Return whether "x" is neither an infinity nor a NaN. *)

PROCEDURE IsNaN(x: T): BOOLEAN;
(* Return whether "x" is not a number. *)

PROCEDURE Sign(x: T): [0 .. 1];
(* Return 1 if "x" is negative or minus zero, and otherwise 0. *)

PROCEDURE CopySign(x, y: T): T;
(* Return the value with the magnitude of "x" and the sign of "y". *)

PROCEDURE Differs(x, y: T): BOOLEAN;
(* Return whether one argument is less than the other. Unlike "x # y", this
   is false for a NaN. *)

PROCEDURE Unordered(x, y: T): BOOLEAN;
(* Return whether either argument is a NaN. *)

PROCEDURE Scalb(x: T; n: INTEGER): T RAISES {FloatMode.Trap};
(* Return "x * 2^n", rounded once. *)

PROCEDURE ILogb(x: T): INTEGER;
(* Return the greatest "n" with "2^n <= ABS(x)". Zero gives
   "FIRST(INTEGER)", an infinity "LAST(INTEGER)", and a NaN 0. *)

PROCEDURE Logb(x: T): T RAISES {FloatMode.Trap};
(* Return the exponent as it is stored: like "ILogb", but never less than
   that of "R.MinPosNormal", except that zero gives minus infinity. *)

PROCEDURE NextAfter(x, y: T): T RAISES {FloatMode.Trap};
(* Return the value of "T" that is one step from "x" toward "y", or "x" if
   they are equal. *)

PROCEDURE Sqrt(x: T): T RAISES {FloatMode.Trap};
(* Return the correctly rounded square root of "x". *)

PROCEDURE FromDecimal(sign: [0 .. 1]; READONLY digits: ARRAY OF [0 .. 9];
                      exp: INTEGER): T RAISES {FloatMode.Trap};
(* Return the value nearest to "digits", read with a point after the first,
   times "10^exp". It is negative if "sign" is 1. *)

TYPE
  DecimalApprox = RECORD
    class: IEEEClass;
    sign: [0 .. 1];
    len: [1 .. R.MaxSignifDigits];
    digits: ARRAY [0 .. R.MaxSignifDigits - 1] OF [0 .. 9];
    exp: INTEGER;
    errorSign: [-1 .. 1]
  END;

PROCEDURE ToDecimal(x: T): DecimalApprox;
(* Return the class and sign of "x" and, if it is finite and not zero, the
   shortest decimal that "FromDecimal" turns back into it: the first "len"
   of "digits", with "exp". "errorSign" is the sign of "ABS(x)" minus that
   decimal. *)

END Float.
