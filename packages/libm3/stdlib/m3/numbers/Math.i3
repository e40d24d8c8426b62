(* The mathematical functions of the C library, under their C names.

   Angles are in radians. An argument outside a function's domain gives a
   NaN, and a result too large to represent an infinity. *)

INTERFACE Math;

FROM Ctypes IMPORT int;

CONST
  Pi     = 3.141592653589793D0;
  LogPi  = 1.1447298858494002D0;
  SqrtPi = 1.772453850905516D0;
  E      = 2.718281828459045D0;
  Degree = 0.017453292519943295D0;
(* "Degree" is one degree in radians: "sin(30.0D0 * Degree)" is a half. *)

(* \paragraph*{Powers and logarithms.} *)

PROCEDURE exp(x: LONGREAL): LONGREAL;
PROCEDURE log(x: LONGREAL): LONGREAL;
(* The exponential function, and its inverse. *)

PROCEDURE expm1(x: LONGREAL): LONGREAL;
PROCEDURE log1p(x: LONGREAL): LONGREAL;
(* "exp(x) - 1" and "log(1 + x)", accurate even when "x" is tiny. *)

PROCEDURE log10(x: LONGREAL): LONGREAL;
(* The logarithm to base ten. *)

PROCEDURE pow(x, y: LONGREAL): LONGREAL;
(* "x" to the power "y". *)

PROCEDURE sqrt(x: LONGREAL): LONGREAL;
(* The square root. *)

PROCEDURE hypot(x, y: LONGREAL): LONGREAL;
(* The distance from the origin to "(x, y)", free of needless overflow. *)

TYPE Complex = RECORD x, y: LONGREAL END;

PROCEDURE cabs(z: Complex): LONGREAL;
(* "hypot(z.x, z.y)". *)

(* \paragraph*{Trigonometry.} *)

PROCEDURE sin(x: LONGREAL): LONGREAL;
PROCEDURE cos(x: LONGREAL): LONGREAL;
PROCEDURE tan(x: LONGREAL): LONGREAL;
(* The circular functions. *)

PROCEDURE asin(x: LONGREAL): LONGREAL;
PROCEDURE acos(x: LONGREAL): LONGREAL;
PROCEDURE atan(x: LONGREAL): LONGREAL;
(* The principal values of their inverses. *)

PROCEDURE atan2(y, x: LONGREAL): LONGREAL;
(* The direction of the point "(x, y)", from "-Pi" to "Pi". *)

PROCEDURE sinh(x: LONGREAL): LONGREAL;
PROCEDURE cosh(x: LONGREAL): LONGREAL;
PROCEDURE tanh(x: LONGREAL): LONGREAL;
PROCEDURE asinh(x: LONGREAL): LONGREAL;
PROCEDURE acosh(x: LONGREAL): LONGREAL;
PROCEDURE atanh(x: LONGREAL): LONGREAL;
(* The hyperbolic functions, and their inverses. *)

(* \paragraph*{Parts of a number.} *)

PROCEDURE floor(x: LONGREAL): LONGREAL;
PROCEDURE ceil(x: LONGREAL): LONGREAL;
PROCEDURE rint(x: LONGREAL): LONGREAL;
(* "x" rounded to a whole number: down, up, or to the nearest, where a tie
   goes to the even one. *)

PROCEDURE fabs(x: LONGREAL): LONGREAL;
(* The magnitude of "x". *)

PROCEDURE modf(x: LONGREAL; VAR (*OUT*) i: LONGREAL): LONGREAL;
(* The fraction of "x", with its whole part in "i". Both have its sign. *)

PROCEDURE frexp(x: LONGREAL; VAR (*OUT*) exp: int): LONGREAL;
(* The "f" with "x = f * 2^exp" and "0.5 <= ABS(f) < 1". If "x" is zero or
   not finite, the result is "x" and "exp" is 0. *)

PROCEDURE ldexp(x: LONGREAL; exp: int): LONGREAL;
(* "x * 2^exp". *)

PROCEDURE fmod(x, y: LONGREAL): LONGREAL;
(* "x - n * y", exactly, where "n" is "x / y" without its fraction. *)

PROCEDURE remainder(x, y: LONGREAL): LONGREAL;
PROCEDURE drem(x, y: LONGREAL): LONGREAL;
(* The same, where "n" is the whole number nearest to "x / y" and a tie goes
   to the even one. *)

(* \paragraph*{Special functions.} *)

PROCEDURE erf(x: LONGREAL): LONGREAL;
PROCEDURE erfc(x: LONGREAL): LONGREAL;
(* The error function, and "1 - erf(x)", accurate even when "x" is large. *)

PROCEDURE gamma(x: LONGREAL): LONGREAL;
(* The logarithm of the magnitude of the gamma function. *)

VAR signgam: int;
(* The sign, 1 or -1, of the gamma function at the last call of "gamma". *)

PROCEDURE j0(x: LONGREAL): LONGREAL;
PROCEDURE j1(x: LONGREAL): LONGREAL;
PROCEDURE jn(n: int; x: LONGREAL): LONGREAL;
(* Bessel's functions of the first kind, of order 0, 1 and "n". *)

PROCEDURE y0(x: LONGREAL): LONGREAL;
PROCEDURE y1(x: LONGREAL): LONGREAL;
PROCEDURE yn(n: int; x: LONGREAL): LONGREAL;
(* Those of the second kind. *)

END Math.
