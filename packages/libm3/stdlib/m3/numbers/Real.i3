(* The type "REAL", which is IEEE 754 single precision. *)

<*EXTERNAL "@m3ts/stdlib/bindings#real*"*>
INTERFACE Real;

IMPORT Word;

TYPE T = REAL;

CONST
  Brand = "Real";
  Base: INTEGER = 2;
  Precision: INTEGER = 24;
  MaxFinite: T = 3.4028235E38;
  MinPos: T = 1.0E-45;
  MinPosNormal: T = 1.1754944E-38;
  MaxExpDigits = 2;
  MaxSignifDigits = 9;
(* A value has "Precision" digits in "Base", except that those below
   "MinPosNormal" have fewer. In decimal, "MaxSignifDigits" digits and an
   exponent of "MaxExpDigits" are enough to identify any value. *)

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Word.T;
(* Numeric equality and order, and a hash that agrees with them. *)

END Real.
