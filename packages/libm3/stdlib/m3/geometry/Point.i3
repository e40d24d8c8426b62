(* A point of the integer plane. Its coordinate "h" grows to the east, and
   "v" to the south. *)

INTERFACE Point;

IMPORT Axis, Word;

TYPE T = RECORD h, v: INTEGER END;

CONST Origin = T{0, 0};

PROCEDURE FromCoords(h, v: INTEGER): T;
(* Return "T{h, v}". *)

PROCEDURE FromAxes(axis: Axis.T; n, m: INTEGER): T;
(* Return the point at "n" along "axis" and at "m" across it. *)

PROCEDURE Add(READONLY p, q: T): T;
PROCEDURE Sub(READONLY p, q: T): T;
PROCEDURE Min(READONLY p, q: T): T;
PROCEDURE Max(READONLY p, q: T): T;
(* Combine each coordinate of "p" with the same one of "q". *)

PROCEDURE Mul(READONLY p: T; n: INTEGER): T;
PROCEDURE Div(READONLY p: T; n: INTEGER): T;
PROCEDURE Mod(READONLY p: T; n: INTEGER): T;
(* Combine each coordinate of "p" with "n". *)

PROCEDURE Minus(READONLY p: T): T;
(* Negate each coordinate. *)

PROCEDURE Scale(READONLY p: T; num, den: INTEGER): T;
(* Multiply each coordinate by "num / den", rounding down. *)

PROCEDURE Move(READONLY p, dp: T): T;
PROCEDURE MoveH(READONLY p: T; dh: INTEGER): T;
PROCEDURE MoveV(READONLY p: T; dv: INTEGER): T;
PROCEDURE MoveHV(READONLY p: T; dh, dv: INTEGER): T;
(* Return "p" displaced by the amounts given. *)

PROCEDURE Transpose(READONLY p: T; ax := Axis.T.Ver): T;
(* Exchange the coordinates, unless "ax" is "Hor". *)

PROCEDURE DistSquare(READONLY p, q: T): INTEGER;
(* Return the distance from "p" to "q", squared. *)

PROCEDURE Less(READONLY p, q: T): BOOLEAN;
PROCEDURE LessEq(READONLY p, q: T): BOOLEAN;
(* Return whether the relation holds in both coordinates. *)

PROCEDURE Equal(READONLY p, q: T): BOOLEAN;
PROCEDURE Compare(READONLY a, b: T): [-1 .. 1];
PROCEDURE Hash(READONLY a: T): Word.T;
(* For instantiating generics. The order is by "h", and then by "v". *)

END Point.
