MODULE Path;

IMPORT Point, Rect, RTGeometry;
FROM RTGeometry IMPORT Kind;

REVEAL T = BRANDED "Path.T" OBJECT trail: RTGeometry.Path := NIL END;

PROCEDURE Trail(path: T): RTGeometry.Path =
  BEGIN
    IF path.trail = NIL THEN path.trail := RTGeometry.NewPath() END;
    RETURN path.trail
  END Trail;

PROCEDURE OpenTrail(path: T): RTGeometry.Path =
  BEGIN
    <*ASSERT NOT IsClosed(path), "the path has no current point"*>
    RETURN path.trail
  END OpenTrail;

PROCEDURE Reset(path: T) =
  BEGIN path.trail := NIL END Reset;

PROCEDURE MoveTo(path: T; READONLY p: Point.T) =
  BEGIN RTGeometry.MoveTo(Trail(path), p) END MoveTo;

PROCEDURE LineTo(path: T; READONLY p: Point.T) =
  BEGIN RTGeometry.LineTo(OpenTrail(path), p) END LineTo;

PROCEDURE CurveTo(path: T; READONLY q, r, s: Point.T) =
  BEGIN RTGeometry.CurveTo(OpenTrail(path), q, r, s) END CurveTo;

PROCEDURE Close(path: T) =
  BEGIN RTGeometry.Close(OpenTrail(path)) END Close;

PROCEDURE CurrentPoint(p: T): Point.T =
  BEGIN RETURN RTGeometry.CurrentPoint(OpenTrail(p)) END CurrentPoint;

PROCEDURE IsEmpty(p: T): BOOLEAN =
  BEGIN RETURN RTGeometry.IsEmpty(Trail(p)) END IsEmpty;

PROCEDURE IsClosed(p: T): BOOLEAN =
  BEGIN RETURN RTGeometry.IsClosed(Trail(p)) END IsClosed;

PROCEDURE Copy(p: T): T =
  BEGIN RETURN NEW(T, trail := RTGeometry.Translate(Trail(p), Point.Origin)) END Copy;

PROCEDURE Translate(p: T; READONLY delta: Point.T): T =
  BEGIN RETURN NEW(T, trail := RTGeometry.Translate(Trail(p), delta)) END Translate;

PROCEDURE Flatten(p: T): T =
  BEGIN RETURN NEW(T, trail := RTGeometry.Flatten(Trail(p))) END Flatten;

PROCEDURE BoundingBox(p: T): Rect.T =
  BEGIN RETURN RTGeometry.BoundingBox(Trail(p)) END BoundingBox;

PROCEDURE Map(path: T; map: MapObject) =
  VAR segments := RTGeometry.Segments(Trail(path));
  BEGIN
    FOR i := 0 TO LAST(segments^) DO
      WITH p = segments[i].p DO
        CASE segments[i].kind OF
        | Kind.Move => map.move(p[0])
        | Kind.Line => map.line(p[0], p[1])
        | Kind.Close => map.close(p[0], p[1])
        | Kind.Curve => map.curve(p[0], p[1], p[2], p[3])
        END
      END
    END
  END Map;

BEGIN
END Path.
