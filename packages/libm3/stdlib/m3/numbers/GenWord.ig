(* A word is a row of "Size" bits, of which bit 0 is the least significant.
   It is also the number from 0 to "2^Size - 1" that they spell.

   "Word" and "Long" are the two instances. A call with constant arguments
   is a constant expression. *)

GENERIC INTERFACE GenWord(Rep);

TYPE T = Rep.T;

CONST Size: INTEGER = BITSIZE(T);

PROCEDURE Plus(x, y: T): T;
PROCEDURE Minus(x, y: T): T;
PROCEDURE Times(x, y: T): T;
(* Return the low "Size" bits of the sum, difference or product. *)

PROCEDURE Divide(x, y: T): T;
PROCEDURE Mod(x, y: T): T;
(* Return the quotient or remainder of the two unsigned numbers. *)

PROCEDURE LT(x, y: T): BOOLEAN;
PROCEDURE LE(x, y: T): BOOLEAN;
PROCEDURE GT(x, y: T): BOOLEAN;
PROCEDURE GE(x, y: T): BOOLEAN;
(* Return "x < y", "x <= y", "x > y" or "x >= y", as unsigned numbers. *)

PROCEDURE And(x, y: T): T;
PROCEDURE Or(x, y: T): T;
PROCEDURE Xor(x, y: T): T;
PROCEDURE Not(x: T): T;
(* Apply the logical operation at each bit position. *)

PROCEDURE Shift(x: T; n: INTEGER): T;
(* Move each bit "n" places toward the significant end, or away from it if
   "n" is negative. Zeros fill the vacated places. *)

PROCEDURE LeftShift(x: T; n: [0 .. Size - 1]): T;
PROCEDURE RightShift(x: T; n: [0 .. Size - 1]): T;
(* Return "Shift(x, n)" or "Shift(x, -n)". *)

PROCEDURE Rotate(x: T; n: INTEGER): T;
(* Like "Shift", except that bits leaving one end enter at the other. *)

PROCEDURE LeftRotate(x: T; n: [0 .. Size - 1]): T;
PROCEDURE RightRotate(x: T; n: [0 .. Size - 1]): T;
(* Return "Rotate(x, n)" or "Rotate(x, -n)". *)

PROCEDURE Extract(x: T; i, n: CARDINAL): T;
(* Return the number held in the "n" bits of "x" that start at bit "i". It
   is a checked runtime error if "i + n > Size". *)

PROCEDURE Insert(x, y: T; i, n: CARDINAL): T;
(* Return "x" with those same bits replaced by the low "n" bits of "y". *)

END GenWord.
