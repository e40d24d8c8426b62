(* The type "LONGREAL", which is IEEE 754 double precision. *)

<*EXTERNAL "@m3ts/stdlib/bindings#real*"*>
INTERFACE LongReal;

IMPORT Word;

TYPE T = LONGREAL;

CONST
  Brand = "LongReal";
  Base: INTEGER = 2;
  Precision: INTEGER = 53;
  MaxFinite: T = 1.7976931348623157D308;
  MinPos: T = 5.0D-324;
  MinPosNormal: T = 2.2250738585072014D-308;
  MaxExpDigits = 3;
  MaxSignifDigits = 17;
(* A value has "Precision" digits in "Base", except that those below
   "MinPosNormal" have fewer. In decimal, "MaxSignifDigits" digits and an
   exponent of "MaxExpDigits" are enough to identify any value. *)

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Word.T;
(* Numeric equality and order, and a hash that agrees with them. *)

END LongReal.
