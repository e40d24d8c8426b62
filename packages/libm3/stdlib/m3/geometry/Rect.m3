(* A rectangle is the product of two intervals. *)

MODULE Rect;

IMPORT Axis, Interval, Point;

PROCEDURE Hor(READONLY r: T): Interval.T =
  BEGIN RETURN Interval.T{r.west, r.east} END Hor;

PROCEDURE Ver(READONLY r: T): Interval.T =
  BEGIN RETURN Interval.T{r.north, r.south} END Ver;

(* Making. *)

PROCEDURE FromEdges(w, e, n, s: INTEGER): T =
  BEGIN
    IF w < e AND n < s THEN RETURN T{w, e, n, s} ELSE RETURN Empty END
  END FromEdges;

PROCEDURE FromAbsEdges(h1, h2, v1, v2: INTEGER): T =
  BEGIN
    RETURN FromEdges(MIN(h1, h2), MAX(h1, h2), MIN(v1, v2), MAX(v1, v2))
  END FromAbsEdges;

PROCEDURE FromCorners(READONLY p, q: Point.T): T =
  BEGIN RETURN FromAbsEdges(p.h, q.h, p.v, q.v) END FromCorners;

PROCEDURE FromCorner(READONLY p: Point.T; hor, ver: CARDINAL): T =
  BEGIN RETURN FromEdges(p.h, p.h + hor, p.v, p.v + ver) END FromCorner;

PROCEDURE FromSize(hor, ver: CARDINAL): T =
  BEGIN RETURN FromEdges(0, hor, 0, ver) END FromSize;

PROCEDURE FromPoint(READONLY p: Point.T): T =
  BEGIN RETURN FromCorner(p, 1, 1) END FromPoint;

PROCEDURE FromIntervals(READONLY hor, ver: Interval.T): T =
  BEGIN RETURN FromEdges(hor.lo, hor.hi, ver.lo, ver.hi) END FromIntervals;

PROCEDURE FromAxes(axis: Axis.T; READONLY n, m: Interval.T): T =
  BEGIN RETURN Transpose(FromIntervals(n, m), axis) END FromAxes;

(* Measuring. *)

PROCEDURE NorthWest(READONLY r: T): Point.T =
  BEGIN RETURN Point.T{r.west, r.north} END NorthWest;

PROCEDURE NorthEast(READONLY r: T): Point.T =
  BEGIN RETURN Point.T{r.east, r.north} END NorthEast;

PROCEDURE SouthWest(READONLY r: T): Point.T =
  BEGIN RETURN Point.T{r.west, r.south} END SouthWest;

PROCEDURE SouthEast(READONLY r: T): Point.T =
  BEGIN RETURN Point.T{r.east, r.south} END SouthEast;

PROCEDURE GetVertex(v: Vertex; READONLY r: T): Point.T =
  BEGIN
    CASE v OF
    | Vertex.NW => RETURN NorthWest(r)
    | Vertex.NE => RETURN NorthEast(r)
    | Vertex.SW => RETURN SouthWest(r)
    | Vertex.SE => RETURN SouthEast(r)
    END
  END GetVertex;

PROCEDURE HorSize(READONLY r: T): CARDINAL =
  BEGIN RETURN r.east - r.west END HorSize;

PROCEDURE VerSize(READONLY r: T): CARDINAL =
  BEGIN RETURN r.south - r.north END VerSize;

PROCEDURE Size(a: Axis.T; READONLY r: T): CARDINAL =
  BEGIN RETURN HorSize(Transpose(r, a)) END Size;

PROCEDURE DiagSizeSquare(READONLY r: T): CARDINAL =
  BEGIN RETURN Point.DistSquare(NorthWest(r), SouthEast(r)) END DiagSizeSquare;

PROCEDURE Middle(READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{Interval.Middle(Hor(r)), Interval.Middle(Ver(r))}
  END Middle;

PROCEDURE PickVertex(READONLY r: T; READONLY p: Point.T): Vertex =
  BEGIN
    RETURN VAL(ORD(Interval.PickBound(Hor(r), p.h))
                 + 2 * ORD(Interval.PickBound(Ver(r), p.v)), Vertex)
  END PickVertex;

PROCEDURE PickEdge(READONLY r: T; READONLY p: Point.T): Edge =
  (* Choose the edge that "p" is least far inside, or else farthest outside. *)
  VAR
    depth := ARRAY Edge OF INTEGER{p.h - r.west, r.east - p.h,
                                   p.v - r.north, r.south - p.v};
    best := Edge.W;
  BEGIN
    FOR e := Edge.E TO Edge.S DO
      IF depth[e] < depth[best] THEN best := e END
    END;
    RETURN best
  END PickEdge;

PROCEDURE Project(READONLY r: T; READONLY p: Point.T): Point.T =
  BEGIN
    RETURN Point.T{Interval.Project(Hor(r), p.h), Interval.Project(Ver(r), p.v)}
  END Project;

PROCEDURE Mod(READONLY p: Point.T; READONLY r: T): Point.T =
  BEGIN
    RETURN Point.T{Interval.Mod(p.h, Hor(r)), Interval.Mod(p.v, Ver(r))}
  END Mod;

PROCEDURE GlobToLoc(READONLY r: T; READONLY p: Point.T): Point.T =
  BEGIN RETURN Point.Sub(p, NorthWest(r)) END GlobToLoc;

PROCEDURE LocToGlob(READONLY r: T; READONLY p: Point.T): Point.T =
  BEGIN RETURN Point.Add(p, NorthWest(r)) END LocToGlob;

(* Moving and reshaping. *)

PROCEDURE Change(READONLY r: T; dw, de, dn, ds: INTEGER): T =
  BEGIN
    IF IsEmpty(r) THEN RETURN Empty END;
    RETURN FromEdges(r.west + dw, r.east + de, r.north + dn, r.south + ds)
  END Change;

PROCEDURE MoveHV(READONLY r: T; h, v: INTEGER): T =
  BEGIN RETURN Change(r, h, h, v, v) END MoveHV;

PROCEDURE MoveH(READONLY r: T; h: INTEGER): T =
  BEGIN RETURN MoveHV(r, h, 0) END MoveH;

PROCEDURE MoveV(READONLY r: T; v: INTEGER): T =
  BEGIN RETURN MoveHV(r, 0, v) END MoveV;

PROCEDURE Add(READONLY r: T; READONLY p: Point.T): T =
  BEGIN RETURN MoveHV(r, p.h, p.v) END Add;

PROCEDURE Move(READONLY r: T; READONLY p: Point.T): T =
  BEGIN RETURN Add(r, p) END Move;

PROCEDURE Sub(READONLY r: T; READONLY p: Point.T): T =
  BEGIN RETURN MoveHV(r, -p.h, -p.v) END Sub;

PROCEDURE Center(READONLY r: T; READONLY p: Point.T): T =
  BEGIN RETURN Add(r, Point.Sub(p, Middle(r))) END Center;

PROCEDURE MoveEdge(READONLY r: T; e: Edge; dn: INTEGER): T =
  VAR d := ARRAY Edge OF INTEGER{0, ..};
  BEGIN
    d[e] := dn;
    RETURN Change(r, d[Edge.W], d[Edge.E], d[Edge.N], d[Edge.S])
  END MoveEdge;

PROCEDURE MoveVertex(READONLY r: T; v: Vertex; READONLY dp: Point.T): T =
  BEGIN
    CASE v OF
    | Vertex.NW => RETURN Change(r, dp.h, 0, dp.v, 0)
    | Vertex.NE => RETURN Change(r, 0, dp.h, dp.v, 0)
    | Vertex.SW => RETURN Change(r, dp.h, 0, 0, dp.v)
    | Vertex.SE => RETURN Change(r, 0, dp.h, 0, dp.v)
    END
  END MoveVertex;

PROCEDURE Inset(READONLY r: T; n: INTEGER): T =
  BEGIN RETURN Change(r, n, -n, n, -n) END Inset;

PROCEDURE Stretch(READONLY r: T; axis: Axis.T; lo, hi: INTEGER): T =
  BEGIN
    RETURN FromAxes(axis, Interval.T{lo, hi}, Ver(Transpose(r, axis)))
  END Stretch;

PROCEDURE Scale(READONLY r: T; num, den: INTEGER): T =
  VAR
    nw := Point.Scale(NorthWest(r), num, den);
    se := Point.Scale(SouthEast(r), num, den);
  BEGIN
    RETURN FromCorners(nw, se)
  END Scale;

PROCEDURE Transpose(READONLY r: T; ax := Axis.T.Ver): T =
  BEGIN
    IF ax = Axis.T.Hor THEN RETURN r END;
    RETURN T{r.north, r.south, r.west, r.east}
  END Transpose;

(* Rectangles as sets. *)

PROCEDURE Join(READONLY r, s: T): T =
  BEGIN
    IF IsEmpty(r) THEN RETURN s ELSIF IsEmpty(s) THEN RETURN r END;
    RETURN T{MIN(r.west, s.west), MAX(r.east, s.east),
             MIN(r.north, s.north), MAX(r.south, s.south)}
  END Join;

PROCEDURE Extend(READONLY r: T; READONLY p: Point.T): T =
  BEGIN RETURN Join(r, FromPoint(p)) END Extend;

PROCEDURE Meet(READONLY r, s: T): T =
  BEGIN
    RETURN FromEdges(MAX(r.west, s.west), MIN(r.east, s.east),
                     MAX(r.north, s.north), MIN(r.south, s.south))
  END Meet;

PROCEDURE Chop(hv: Axis.T; READONLY r: T; n: INTEGER; VAR s, t: T) =
  VAR turned := Transpose(r, hv); below, rest: Interval.T;
  BEGIN
    Interval.Chop(Hor(turned), n, below, rest);
    s := FromAxes(hv, below, Ver(turned));
    t := FromAxes(hv, rest, Ver(turned))
  END Chop;

PROCEDURE Factor(READONLY r, s: T; VAR f: Partition; dh, dv: INTEGER) =
  VAR rows, columns: Interval.Partition;
  BEGIN
    Interval.Factor(Ver(r), Ver(s), rows, dv);
    Interval.Factor(Hor(r), Hor(s), columns, dh);
    f := Partition{FromIntervals(Hor(r), rows[0]),
                   FromIntervals(columns[0], rows[1]),
                   FromIntervals(columns[1], rows[1]),
                   FromIntervals(columns[2], rows[1]),
                   FromIntervals(Hor(r), rows[2])}
  END Factor;

PROCEDURE IsEmpty(READONLY r: T): BOOLEAN =
  BEGIN RETURN r.west >= r.east OR r.north >= r.south END IsEmpty;

PROCEDURE Member(READONLY p: Point.T; READONLY r: T): BOOLEAN =
  BEGIN
    RETURN r.west <= p.h AND p.h < r.east AND r.north <= p.v AND p.v < r.south
  END Member;

PROCEDURE Overlap(READONLY r, s: T): BOOLEAN =
  BEGIN RETURN NOT IsEmpty(Meet(r, s)) END Overlap;

PROCEDURE Subset(READONLY r, s: T): BOOLEAN =
  BEGIN RETURN Equal(Meet(r, s), r) END Subset;

PROCEDURE Congruent(READONLY r, s: T): BOOLEAN =
  BEGIN
    RETURN r.east - r.west = s.east - s.west
             AND r.south - r.north = s.south - s.north
  END Congruent;

PROCEDURE Equal(READONLY r, s: T): BOOLEAN =
  BEGIN RETURN r = s OR (IsEmpty(r) AND IsEmpty(s)) END Equal;

PROCEDURE Compare(READONLY a, b: T): INTEGER =
  BEGIN
    IF Hor(a) # Hor(b) THEN RETURN Interval.Compare(Hor(a), Hor(b)) END;
    RETURN Interval.Compare(Ver(a), Ver(b))
  END Compare;

PROCEDURE Hash(READONLY a: T): INTEGER =
  BEGIN
    IF IsEmpty(a) THEN RETURN 0 END;
    RETURN Point.Hash(Point.T{Interval.Hash(Hor(a)) MOD 999999937,
                              Interval.Hash(Ver(a))})
  END Hash;

BEGIN
END Rect.
