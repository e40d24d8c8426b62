MODULE Shape;

IMPORT Fmt;

REVEAL T = Public BRANDED OBJECT uses := 0 OVERRIDES describe := Describe END;

PROCEDURE Describe(shape: T): TEXT =
  BEGIN
    INC(shape.uses);
    RETURN shape.name & " of area " & Fmt.Int(shape.area())
  END Describe;

PROCEDURE Uses(shape: T): INTEGER =
  BEGIN RETURN shape.uses END Uses;

BEGIN
END Shape.
