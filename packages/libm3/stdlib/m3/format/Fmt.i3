(* Turning values into texts, and laying texts out. "Lex" and "Scan" go the
   other way. *)

<*EXTERNAL "@m3ts/stdlib/bindings#fmt*"*>
INTERFACE Fmt;

IMPORT Word, Long, Real AS R, LongReal AS LR, Extended AS ER;

PROCEDURE Bool(b: BOOLEAN): TEXT;
(* Return the name of "b", in capitals. *)

PROCEDURE Char(c: CHAR): TEXT;
(* Return the text whose one character is "c". *)

(* \subsection*{Integers} *)

TYPE Base = [2 .. 16];

PROCEDURE Int(n: INTEGER; base: Base := 10): TEXT;
PROCEDURE LongInt(n: LONGINT; base: Base := 10): TEXT;
(* Return the digits of "n" in "base", after a minus sign if "n < 0". Digits
   above nine are small letters, and the base is not shown. *)

PROCEDURE Unsigned(n: Word.T; base: Base := 16): TEXT;
PROCEDURE LongUnsigned(n: Long.T; base: Base := 16): TEXT;
(* The same, taking the bits of "n" as a number that has no sign. *)

(* \subsection*{Floating point} *)

TYPE Style = {Sci, Fix, Auto};

PROCEDURE Real(x: REAL; style := Style.Auto;
               prec: CARDINAL := R.MaxSignifDigits - 1;
               literal := FALSE): TEXT;
PROCEDURE LongReal(x: LONGREAL; style := Style.Auto;
                   prec: CARDINAL := LR.MaxSignifDigits - 1;
                   literal := FALSE): TEXT;
PROCEDURE Extended(x: EXTENDED; style := Style.Auto;
                   prec: CARDINAL := ER.MaxSignifDigits - 1;
                   literal := FALSE): TEXT;
(* Return "x" in decimal, using the fewest digits that identify it, rounded
   or padded with zeros to suit "style" and "prec".

   "Fix" has "prec" digits after the point. "Sci" has a fixed width: a minus
   sign or a blank, one digit, "prec" more after the point, and an exponent
   with its sign. "Auto" keeps at most "prec + 1" significant digits, drops
   everything redundant, and shows an exponent only if it is 6 or more in
   magnitude.

| Real(1234.5, Style.Fix, 2)    "1234.50"
| Real(1234.5, Style.Sci, 2)    " 1.23e+03"
| Real(1234.5, Style.Auto, 2)   "1230"
| Real(2.0e7)                   "2e7"

   The values that are not finite appear as "Infinity" and "NaN". With
   "literal", the result is always a Modula-3 expression of the type of "x",
   such as "2.0d7" or "1.0/0.0". *)

(* \subsection*{Layout} *)

TYPE Align = {Left, Right};

PROCEDURE Pad(text: TEXT; length: CARDINAL; padChar: CHAR := ' ';
              align: Align := Align.Right): TEXT;
(* Return "text" at the "align" end of a field of "length" characters that
   is otherwise "padChar". A text too long for the field is not cut. *)

PROCEDURE F(fmt: TEXT; t1, t2, t3, t4, t5: TEXT := NIL): TEXT;
(* Return "fmt" with its slots filled, in order, by the arguments before the
   first "NIL".

   A slot is a percent sign, an optional minus sign, an optional width and
   the letter "s". Its argument is padded to that width: with zeros if the
   width begins with one, and on the right if there is a minus sign. Any
   other percent sign stands for itself.

| F("%-5s|%03s%", "rate", Int(7))   "rate |007%"

   It is a checked runtime error if slots and arguments differ in number, or
   if an argument follows a "NIL". *)

PROCEDURE FN(fmt: TEXT; READONLY texts: ARRAY OF TEXT): TEXT;
(* Like "F", for any number of arguments. None may be "NIL". *)

END Fmt.
