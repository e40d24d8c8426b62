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

(* \subsection*{Powers and logarithms} *)

<*EXTERNAL "#Math.exp"*>
PROCEDURE exp(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.log"*>
PROCEDURE log(x: LONGREAL): LONGREAL;
(* The exponential function, and its inverse. *)

<*EXTERNAL "#Math.expm1"*>
PROCEDURE expm1(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.log1p"*>
PROCEDURE log1p(x: LONGREAL): LONGREAL;
(* "exp(x) - 1" and "log(1 + x)", accurate even when "x" is tiny. *)

<*EXTERNAL "#Math.log10"*>
PROCEDURE log10(x: LONGREAL): LONGREAL;
(* The logarithm to base ten. *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathPow"*>
PROCEDURE pow(x, y: LONGREAL): LONGREAL;
(* "x" to the power "y". *)

<*EXTERNAL "#Math.sqrt"*>
PROCEDURE sqrt(x: LONGREAL): LONGREAL;
(* The square root. *)

<*EXTERNAL "#Math.hypot"*>
PROCEDURE hypot(x, y: LONGREAL): LONGREAL;
(* The distance from the origin to "(x, y)", free of needless overflow. *)

TYPE Complex = RECORD x, y: LONGREAL END;

PROCEDURE cabs(z: Complex): LONGREAL;
(* "hypot(z.x, z.y)". *)

(* \subsection*{Trigonometry} *)

<*EXTERNAL "#Math.sin"*>
PROCEDURE sin(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.cos"*>
PROCEDURE cos(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.tan"*>
PROCEDURE tan(x: LONGREAL): LONGREAL;
(* The circular functions. *)

<*EXTERNAL "#Math.asin"*>
PROCEDURE asin(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.acos"*>
PROCEDURE acos(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.atan"*>
PROCEDURE atan(x: LONGREAL): LONGREAL;
(* The principal values of their inverses. *)

<*EXTERNAL "#Math.atan2"*>
PROCEDURE atan2(y, x: LONGREAL): LONGREAL;
(* The direction of the point "(x, y)", from "-Pi" to "Pi". *)

<*EXTERNAL "#Math.sinh"*>
PROCEDURE sinh(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.cosh"*>
PROCEDURE cosh(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.tanh"*>
PROCEDURE tanh(x: LONGREAL): LONGREAL;
(* The hyperbolic functions. *)

<*EXTERNAL "#Math.asinh"*>
PROCEDURE asinh(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.acosh"*>
PROCEDURE acosh(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.atanh"*>
PROCEDURE atanh(x: LONGREAL): LONGREAL;
(* Their inverses. *)

(* \subsection*{Parts of a number} *)

<*EXTERNAL "#Math.floor"*>
PROCEDURE floor(x: LONGREAL): LONGREAL;
<*EXTERNAL "#Math.ceil"*>
PROCEDURE ceil(x: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathRint"*>
PROCEDURE rint(x: LONGREAL): LONGREAL;
(* "x" rounded to a whole number: down, up, or to the nearest, where a tie
   goes to the even one. *)

<*EXTERNAL "#Math.abs"*>
PROCEDURE fabs(x: LONGREAL): LONGREAL;
(* The magnitude of "x". *)

PROCEDURE modf(x: LONGREAL; VAR (*OUT*) i: LONGREAL): LONGREAL;
(* The fraction of "x", with its whole part in "i". Both have its sign. *)

PROCEDURE frexp(x: LONGREAL; VAR (*OUT*) exp: int): LONGREAL;
(* The "f" with "x = f * 2^exp" and "0.5 <= ABS(f) < 1". If "x" is zero or
   not finite, the result is "x" and "exp" is 0. *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathLdexp"*>
PROCEDURE ldexp(x: LONGREAL; exp: int): LONGREAL;
(* "x * 2^exp". *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathFmod"*>
PROCEDURE fmod(x, y: LONGREAL): LONGREAL;
(* "x - n * y", exactly, where "n" is "x / y" without its fraction. *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathRemainder"*>
PROCEDURE remainder(x, y: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathRemainder"*>
PROCEDURE drem(x, y: LONGREAL): LONGREAL;
(* The same, where "n" is the whole number nearest to "x / y" and a tie goes
   to the even one. *)

(* \subsection*{Special functions} *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathErf"*>
PROCEDURE erf(x: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathErfc"*>
PROCEDURE erfc(x: LONGREAL): LONGREAL;
(* The error function, and "1 - erf(x)", accurate even when "x" is large. *)

PROCEDURE gamma(x: LONGREAL): LONGREAL;
(* The logarithm of the magnitude of the gamma function. *)

VAR signgam: int;
(* The sign, 1 or -1, of the gamma function at the last call of "gamma". *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathJ0"*>
PROCEDURE j0(x: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathJ1"*>
PROCEDURE j1(x: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathJn"*>
PROCEDURE jn(n: int; x: LONGREAL): LONGREAL;
(* Bessel's functions of the first kind, of order 0, 1 and "n". *)

<*EXTERNAL "@m3ts/stdlib/bindings#mathY0"*>
PROCEDURE y0(x: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathY1"*>
PROCEDURE y1(x: LONGREAL): LONGREAL;
<*EXTERNAL "@m3ts/stdlib/bindings#mathYn"*>
PROCEDURE yn(n: int; x: LONGREAL): LONGREAL;
(* Those of the second kind. *)

END Math.
