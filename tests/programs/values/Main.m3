(* Records, arrays and sets are copied and compared as wholes. *)

MODULE Main;

IMPORT IO, Fmt;

TYPE
  Color = {Red, Green, Blue};
  Inner = RECORD n: [5 .. 9] := 7; bytes := ARRAY [0 .. 1] OF CHAR{'a', ..} END;
  Outer = RECORD inner: Inner; colors := SET OF Color{}; constructor := "field" END;
  Grid = ARRAY [0 .. 1], [0 .. 2] OF INTEGER;
  Bits = RECORD small: BITS 3 FOR [-4 .. 3]; flag: BITS 1 FOR BOOLEAN END;

CONST Start = Grid{ARRAY OF INTEGER{1, 2, 3}, ARRAY OF INTEGER{4, 5, 6}};

VAR kept: Outer;

PROCEDURE Say(label: TEXT; truth: BOOLEAN) =
  BEGIN IO.Put(label & " " & Fmt.Bool(truth) & "\n") END Say;

PROCEDURE Spoil(copy: Outer; grid: ARRAY OF ARRAY OF INTEGER) =
  BEGIN copy.inner.bytes[0] := 'z'; grid[1, 2] := 0 END Spoil;

PROCEDURE Outlive(copy: Outer): BOOLEAN =
  BEGIN kept.inner.n := 9; RETURN copy.inner.n = 7 END Outlive;

PROCEDURE Get(): Outer =
  BEGIN RETURN kept END Get;

PROCEDURE Join(READONLY a: ARRAY OF INTEGER): TEXT =
  VAR text := "";
  BEGIN
    FOR i := FIRST(a) TO LAST(a) DO text := text & Fmt.Int(a[i]) END;
    RETURN text & "\n"
  END Join;

VAR
  other := kept;
  grid := Start;
  line := ARRAY [1 .. 6] OF INTEGER{1, 2, 3, 4, 5, 6};
  open := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 3);
  nested: ARRAY [0 .. 2] OF Inner;
  bits := Bits{-4, TRUE};
  letters := SET OF CHAR{'a' .. 'z'};
  first := 'x';
BEGIN
  Say("defaults", kept.inner.n = 7 AND kept.inner.bytes[1] = 'a' AND other = kept);
  other.inner.bytes[1] := 'b';
  Say("a copy is apart", other # kept);
  Spoil(kept, grid);
  Say("VALUE parameters are copies", kept.inner.bytes[0] = 'a' AND grid = Start);
  Say("made on entry", Outlive(kept));
  WITH result = Get() DO kept.inner.n := 5; Say("so are results", result.inner.n = 9) END;
  open^ := grid;
  open[0] := open[1];
  open[1, 0] := 0;
  IO.Put(Join(open[0]) & Join(open[1]) & Join(Start[0]));
  SUBARRAY(line, 1, 4) := SUBARRAY(line, 0, 4);
  IO.Put(Join(line));
  SUBARRAY(line, 0, 4) := SUBARRAY(line, 2, 4);
  IO.Put(Join(line) & Join(SUBARRAY(SUBARRAY(line, 1, 4), 2, 2)) & Join(SUBARRAY(line, 6, 0)));
  nested[0].n := 5;
  SUBARRAY(nested, 1, 2) := SUBARRAY(nested, 0, 2);
  nested[0].n := 6;
  Say("records shift", nested[1].n = 5 AND nested[2].n = 7);
  INC(bits.small, 7);
  Say("packed", bits = Bits{3, TRUE} AND BITSIZE(bits.small) = 3);
  other.colors := SET OF Color{Color.Red .. Color.Green} / SET OF Color{Color.Green, Color.Blue};
  Say("small sets", Color.Blue IN other.colors AND NOT Color.Green IN other.colors);
  letters := letters - SET OF CHAR{first .. '~'};
  Say("large sets", letters = SET OF CHAR{'a' .. 'w'} AND letters < SET OF CHAR{' ' .. '~'})
END Main.
