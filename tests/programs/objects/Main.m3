MODULE Main;

IMPORT IO, Fmt, Shape;

TYPE
  (* "uses" is also the name of a hidden field, and "area" is declared anew below. *)
  Square = Shape.T OBJECT side, uses := 3 OVERRIDES area := SquareArea; describe := Loud END;
  Cube = Square OBJECT METHODS area(faces := 6): INTEGER := CubeArea END;

PROCEDURE SquareArea(s: Square): INTEGER =
  BEGIN RETURN s.side * s.side END SquareArea;

PROCEDURE CubeArea(c: Cube; faces: INTEGER): INTEGER =
  BEGIN RETURN faces * Square.area(c) END CubeArea;

PROCEDURE Loud(s: Square): TEXT =
  BEGIN RETURN Shape.T.describe(s) & "!" END Loud;

PROCEDURE One(<*UNUSED*> s: Shape.T): INTEGER =
  BEGIN RETURN 1 END One;

PROCEDURE Kind(r: REFANY): TEXT =
  BEGIN
    TYPECASE r OF
    | NULL => RETURN "NIL"
    | Cube (c) => RETURN "cube " & Fmt.Int(c.area())
    | Shape.T (s) => RETURN s.describe()
    | TEXT (t) => RETURN t
    | REF INTEGER, REF ARRAY OF CHAR => RETURN "plain"
    ELSE RETURN "other"
    END
  END Kind;

VAR
  cube := NEW(Cube, side := 2, name := "box");
  things := ARRAY [1 .. 8] OF REFANY{
    NIL, cube, NEW(Square), NEW(Shape.T, area := One), "text", NEW(REF INTEGER),
    NEW(REF ARRAY OF CHAR, 1), NEW(REF [0 .. 9])};
BEGIN
  FOR i := FIRST(things) TO LAST(things) DO IO.Put(Kind(things[i]) & "\n") END;
  IO.Put(cube.describe() & "\n");
  IO.Put(Fmt.Int(Shape.Uses(cube)) & " " & Fmt.Int(cube.uses) & "\n");
  IO.Put(Fmt.Bool(ISTYPE(things[3], Cube)) & " " & Fmt.Bool(TYPECODE(things[2]) = TYPECODE(Cube)) & "\n")
END Main.
