MODULE Main;

IMPORT IO, Fmt;

TYPE Thunk = PROCEDURE (): INTEGER;

(* Knuth's test of closures over activation records. *)
PROCEDURE A(k: INTEGER; x1, x2, x3, x4, x5: Thunk): INTEGER =
  PROCEDURE B(): INTEGER =
    BEGIN DEC(k); RETURN A(k, B, x1, x2, x3, x4) END B;
  BEGIN
    IF k <= 0 THEN RETURN x4() + x5() ELSE RETURN B() END
  END A;

PROCEDURE Zero(): INTEGER = BEGIN RETURN 0 END Zero;
PROCEDURE Plus(): INTEGER = BEGIN RETURN 1 END Plus;
PROCEDURE Minus(): INTEGER = BEGIN RETURN -1 END Minus;

PROCEDURE Greet(who := "world"; mark := "!") =
  BEGIN IO.Put("Hello, " & who & mark & "\n") END Greet;

PROCEDURE Classify(n: INTEGER): TEXT =
  BEGIN
    CASE n OF
    | FIRST(INTEGER) .. -1 => RETURN "-"
    | 0, 2 .. 4 => RETURN "s"
    | 100 .. LAST(INTEGER) => RETURN "L"
    ELSE RETURN "?"
    END
  END Classify;

(* Names that JavaScript has taken. *)
PROCEDURE function(this, Math, undefined: INTEGER): INTEGER =
  VAR arguments := this DIV Math;
  BEGIN
    WITH arguments = arguments + undefined DO RETURN arguments END
  END function;

CONST Table = ARRAY OF Thunk{Zero, Plus, Minus};

VAR greet: PROCEDURE (name := "you"; end := "?") := Greet; n := -2;
BEGIN
  IO.Put(Fmt.Int(A(10, Plus, Minus, Minus, Plus, Zero)) & "\n");
  Greet(mark := ".");
  greet();
  IO.Put(Fmt.Bool(greet = Greet AND Table[-n] # Plus) & "\n");
  LOOP
    CASE n OF 6 => EXIT ELSE IO.Put(Classify(n)) END;
    INC(n)
  END;
  REPEAT n := n * n * n; IO.Put(Classify(n)) UNTIL n > 1000;
  IO.Put("\n" & Fmt.Int(function(7, 2, 1)) & "\n")
END Main.
