(* Converting between numbers and arrays of characters. Most programs want
   "Fmt" and "Scan", which work on texts. *)

<*EXTERNAL "@m3ts/stdlib/bindings#convert*"*>
INTERFACE Convert;

TYPE
  Buffer = ARRAY OF CHAR;
  Base = [2 .. 16];
  Style = {Flo, AltFlo, Sci, AltSci, Mix};
(* "Flo" is fixed point and "Sci" has an exponent. Their "Alt" forms drop
   zeros from the end of the fraction, and "Mix" is the shorter of those
   two. *)

EXCEPTION Failed;

(* \subsection*{Writing}

   These procedures put a numeral at the front of "buf" and return its length,
   or raise "Failed" if it does not fit. *)

PROCEDURE FromInt(VAR buf: Buffer; value: INTEGER; base: Base := 10;
                  prefix := FALSE): INTEGER RAISES {Failed};
PROCEDURE FromLongInt(VAR buf: Buffer; value: LONGINT; base: Base := 10;
                      prefix := FALSE): INTEGER RAISES {Failed};
(* Write "value" in "base". With "prefix", the base is shown, as in "16_ff". *)

PROCEDURE FromUnsigned(VAR buf: Buffer; value: INTEGER; base: Base := 10;
                       prefix := FALSE): INTEGER RAISES {Failed};
PROCEDURE FromLongUnsigned(VAR buf: Buffer; value: LONGINT; base: Base := 10;
                           prefix := FALSE): INTEGER RAISES {Failed};
(* The same, taking the bits of "value" as a number that has no sign. *)

PROCEDURE FromFloat(VAR buf: Buffer; value: REAL; precision: INTEGER := 6;
                    style := Style.Mix): INTEGER RAISES {Failed};
PROCEDURE FromLongFloat(VAR buf: Buffer; value: LONGREAL;
                        precision: INTEGER := 6;
                        style := Style.Mix): INTEGER RAISES {Failed};
PROCEDURE FromExtended(VAR buf: Buffer; value: EXTENDED;
                       precision: INTEGER := 6;
                       style := Style.Mix): INTEGER RAISES {Failed};
(* Write "value" with "precision" digits after the point. *)

(* \subsection*{Reading}

   These procedures return the value of the longest numeral at the front of
   "buf", and set "used" to its length. *)

PROCEDURE ToInt(READONLY buf: Buffer; VAR used: INTEGER;
                base: Base := 10): INTEGER;
PROCEDURE ToLongInt(READONLY buf: Buffer; VAR used: INTEGER;
                    base: Base := 10): LONGINT;
PROCEDURE ToUnsigned(READONLY buf: Buffer; VAR used: INTEGER;
                     base: Base := 10): INTEGER;
PROCEDURE ToLongUnsigned(READONLY buf: Buffer; VAR used: INTEGER;
                         base: Base := 10): LONGINT;
(* Read a whole number, in "base" unless it shows its own. *)

PROCEDURE ToFloat(READONLY buf: Buffer; VAR used: INTEGER): REAL
  RAISES {Failed};
PROCEDURE ToLongFloat(READONLY buf: Buffer; VAR used: INTEGER): LONGREAL
  RAISES {Failed};
PROCEDURE ToExtended(READONLY buf: Buffer; VAR used: INTEGER): EXTENDED
  RAISES {Failed};
(* Read a decimal number, or raise "Failed" if there is none. *)

END Convert.
