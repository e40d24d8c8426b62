(* Draws the Mandelbrot set. Points that stay near 0 are darkest. *)

MODULE Main;

IMPORT IO, Text;

CONST Shades = " .,:;+*%#@"; Patience = 45;

TYPE Complex = RECORD re, im: LONGREAL END;

PROCEDURE Steps(READONLY c: Complex): [0 .. Patience] =
  VAR z := c;
  BEGIN
    FOR n := 0 TO Patience - 1 DO
      IF z.re * z.re + z.im * z.im > 4.0D0 THEN RETURN n END;
      z := Complex{z.re * z.re - z.im * z.im + c.re,
                   2.0D0 * z.re * z.im + c.im}
    END;
    RETURN Patience
  END Steps;

BEGIN
  FOR row := -11 TO 11 DO
    FOR column := -44 TO 13 DO
      WITH c = Complex{FLOAT(column, LONGREAL) / 22.0D0,
                       FLOAT(row, LONGREAL) / 10.0D0},
           shade = Steps(c) * (Text.Length(Shades) - 1) DIV Patience DO
        IO.PutChar(Text.GetChar(Shades, shade))
      END
    END;
    IO.Put("\n")
  END
END Main.
