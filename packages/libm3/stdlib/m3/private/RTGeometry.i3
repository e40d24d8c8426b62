(* The objects behind "Path" and "PolyRegion". *)

<*EXTERNAL "@m3ts/stdlib/bindings#geometry*"*>
INTERFACE RTGeometry;

IMPORT Point, Rect, Region;

TYPE
  Path = ADDRESS;
  Kind = {Move, Line, Close, Curve};
  Segment = RECORD kind: Kind; p: ARRAY [0 .. 3] OF Point.T END;

PROCEDURE NewPath(): Path;
PROCEDURE MoveTo(path: Path; READONLY p: Point.T);
PROCEDURE LineTo(path: Path; READONLY p: Point.T);
PROCEDURE CurveTo(path: Path; READONLY q, r, s: Point.T);
PROCEDURE Close(path: Path);
PROCEDURE CurrentPoint(path: Path): Point.T;
PROCEDURE IsEmpty(path: Path): BOOLEAN;
PROCEDURE IsClosed(path: Path): BOOLEAN;
PROCEDURE Translate(path: Path; READONLY delta: Point.T): Path;
PROCEDURE Flatten(path: Path): Path;
PROCEDURE BoundingBox(path: Path): Rect.T;
PROCEDURE Segments(path: Path): REF ARRAY OF Segment;

TYPE Poly = ADDRESS;

PROCEDURE NewPoly(): Poly;
PROCEDURE Join(poly: Poly; READONLY rgn: Region.T): Rect.T;
(* Return the new bounding box. *)

PROCEDURE ToRegion(poly: Poly): Region.T;
PROCEDURE OverlapRect(poly: Poly; READONLY rect: Rect.T): BOOLEAN;
PROCEDURE Meet(poly: Poly; READONLY rgn: Region.T): Region.T;
PROCEDURE Complement(poly: Poly; READONLY rgn: Region.T): Region.T;
PROCEDURE Factor(READONLY t: Region.T; READONLY r: Rect.T;
                 READONLY delta: Point.T): REF ARRAY OF Rect.T;

END RTGeometry.
