(* VAR, READONLY and WITH name variables, not their values. *)

MODULE Main;

IMPORT IO, Fmt;

TYPE
  Pair = RECORD a, b: INTEGER END;
  Row = ARRAY [1 .. 3] OF INTEGER;

VAR global := 1; pair := Pair{1, 2}; row := Row{1, 2, 3};

PROCEDURE Show(label: TEXT; n: INTEGER) =
  BEGIN IO.Put(label & " " & Fmt.Int(n) & "\n") END Show;

PROCEDURE Swap(VAR x, y: INTEGER) =
  VAR t := x;
  BEGIN x := y; y := t END Swap;

PROCEDURE Twice(VAR x, y: INTEGER) =
  BEGIN INC(x); INC(y) END Twice;

PROCEDURE Watch(READONLY seen: INTEGER; VAR changed: INTEGER): INTEGER =
  BEGIN changed := 50; RETURN seen END Watch;

PROCEDURE WatchGlobal(READONLY seen: INTEGER): INTEGER =
  BEGIN global := 60; RETURN seen END WatchGlobal;

PROCEDURE Flip(VAR flag: BOOLEAN) =
  BEGIN flag := flag = FALSE END Flip;

PROCEDURE Bump(VAR r: Row) =
  BEGIN r[1] := r[1] + 100; r := Row{r[3], r[2], r[1]} END Bump;

PROCEDURE Locals(n: INTEGER) =
  VAR heap := NEW(REF INTEGER); i := 1; flags := ARRAY [0 .. 1] OF BOOLEAN{TRUE, FALSE};
  BEGIN
    Twice(n, n);
    Show("one variable twice", n);
    heap^ := 9;
    Swap(heap^, n);
    Show("heap", heap^);
    Show("readonly sees a store", Watch(n, n));
    Show("readonly copies a value", Watch(n + 1, n));
    WITH element = row[i] DO i := 2; element := 7 END;
    Show("the subscript is evaluated once", row[1]);
    Flip(flags[0]);
    Flip(flags[1]);
    Show("flags", ORD(flags[0]) * 10 + ORD(flags[1]))
  END Locals;

BEGIN
  Locals(3);
  Swap(pair.b, row[3]);
  Show("field", pair.b);
  Show("readonly global", WatchGlobal(global));
  WITH a = pair.a, whole = pair DO
    pair := Pair{30, 40};
    Show("an alias survives assignment of the whole", a + whole.b)
  END;
  VAR list := NEW(REF Pair, a := 1);
  BEGIN
    WITH a = list.a DO list := NIL; INC(a); Show("and loss of the reference", a) END
  END;
  VAR long := ARRAY [0 .. 4] OF INTEGER{0, 1, 2, 3, 4};
  BEGIN
    Bump(SUBARRAY(long, 1, 3));
    Show("a part as a fixed array", long[1] * 1000 + long[3])
  END
END Main.
