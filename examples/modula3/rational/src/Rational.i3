(* A "Rational.T" is a fraction of two integers.  Arithmetic on fractions is
   {\em exact}: a tenth plus two tenths is three tenths, which is true of no
   binary floating-point type.  Where a result has no representation, an
   operation raises "Error"; it never returns a value that is merely close.
   \index{fraction}\index{exact arithmetic} *)

INTERFACE Rational;

TYPE T = RECORD num: INTEGER; den: [1..LAST(INTEGER)] END;

(* The value "r" stands for the quotient of "r.num" and "r.den".  It is always
   in {\em lowest terms}:

| gcd(ABS(r.num), r.den) = 1

   So equal numbers have equal representations, and "=" compares them.  Make
   values with "New", which sees to this. *)

CONST
  Zero = T{0, 1};
  One  = T{1, 1};

CONST Limit = LAST(INTEGER);
(* The greatest magnitude of a numerator or a denominator. *)

CONST Brand = "Rational";
(* With "Equal" and "Compare", this lets generics such as "List" take this
   interface as an argument. *)

TYPE
  Fault = {
    ZeroDivisor, (* The result would have the denominator 0. *)
    Overflow     (* The result, or a product on the way to it, exceeds "Limit". *)
  };

EXCEPTION Error(Fault);
(* An operation has no result. *)

PROCEDURE New(num: INTEGER; den: INTEGER := 1): T RAISES {Error};
(* Return "num" divided by "den", in lowest terms. *)

(* \subsection{Arithmetic} *)

PROCEDURE Negate(READONLY a: T): T;
(* Return $-a$. *)

PROCEDURE Add(READONLY a, b: T): T RAISES {Error};
(* Return $a + b$. *)

PROCEDURE Subtract(READONLY a, b: T): T RAISES {Error};
(* Return "Add(a, Negate(b))". *)

PROCEDURE Multiply(READONLY a, b: T): T RAISES {Error};
(* Return $a \times b$.  Common factors cancel first, so this overflows only
   if the result itself is too large. *)

PROCEDURE Divide(READONLY a, b: T): T RAISES {Error};
(* Return $a / b$.  Raise "Error(Fault.ZeroDivisor)" if "b = Zero". *)

PROCEDURE Power(READONLY a: T; n: INTEGER): T RAISES {Error};
(* Return $a^n$, in about $2 \lg |n|$ multiplications.  The result is "One" if
   "n = 0", whatever "a" is. *)

(* \subsection{Order} *)

PROCEDURE Equal(READONLY a, b: T): BOOLEAN;
(* Return "a = b". *)

PROCEDURE Compare(READONLY a, b: T): [-1..1];
(* Return the sign of $a - b$.  This cannot overflow: it compares the whole
   parts, and if they agree, the reciprocals of what is left. *)

(* \subsection{Text} *)

PROCEDURE ToText(READONLY a: T): TEXT;
(* Return "a" in decimal, with no denominator if that is 1:

   \begin{tabular}{ll}
     {\em Value}  & {\em Text} \\ \hline
     "New(6, 8)"  & "3/4"      \\
     "New(1, -2)" & "-1/2"     \\
     "New(10, 5)" & "2"
   \end{tabular} *)

END Rational.
