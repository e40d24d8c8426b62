(* A rectangle is the set of points with "west <= h < east" and
   "north <= v < south". Only "Empty" may stand for the empty set, and every
   procedure here keeps to that. *)

INTERFACE Rect;

IMPORT Axis, Interval, Point;

TYPE
  T = RECORD west, east, north, south: INTEGER END;
  Edge = {W, E, N, S};
  Vertex = {NW, NE, SW, SE};

CONST
  Empty = T{0, 0, 0, 0};
  Full = T{FIRST(INTEGER), LAST(INTEGER), FIRST(INTEGER), LAST(INTEGER)};

(* \subsection*{Making} *)

PROCEDURE FromEdges(w, e, n, s: INTEGER): T;
(* Return the rectangle with these edges, which is empty unless "w < e" and
   "n < s". *)

PROCEDURE FromAbsEdges(h1, h2, v1, v2: INTEGER): T;
(* The same, taking each pair of edges in either order. *)

PROCEDURE FromCorners(READONLY p, q: Point.T): T;
(* Return the rectangle with opposite vertices "p" and "q". *)

PROCEDURE FromCorner(READONLY p: Point.T; hor, ver: CARDINAL): T;
PROCEDURE FromSize(hor, ver: CARDINAL): T;
(* Return the rectangle "hor" wide and "ver" high whose northwest vertex is
   "p", or the origin. *)

PROCEDURE FromPoint(READONLY p: Point.T): T;
(* Return the set of just "p". *)

PROCEDURE FromIntervals(READONLY hor, ver: Interval.T): T;
(* Return the points with "h" in "hor" and "v" in "ver". *)

PROCEDURE FromAxes(axis: Axis.T; READONLY n, m: Interval.T): T;
(* Return the rectangle that spans "n" along "axis" and "m" across it. *)

(* \subsection*{Measuring} *)

PROCEDURE NorthWest(READONLY r: T): Point.T;
PROCEDURE NorthEast(READONLY r: T): Point.T;
PROCEDURE SouthWest(READONLY r: T): Point.T;
PROCEDURE SouthEast(READONLY r: T): Point.T;
(* Return the point where two edges cross. Only the northwest one can be a
   member of "r". *)

PROCEDURE GetVertex(v: Vertex; READONLY r: T): Point.T;
(* Return the one of those four that "v" names. *)

PROCEDURE HorSize(READONLY r: T): CARDINAL;
PROCEDURE VerSize(READONLY r: T): CARDINAL;
PROCEDURE Size(a: Axis.T; READONLY r: T): CARDINAL;
(* Return the width, the height, or the extent along "a". *)

PROCEDURE DiagSizeSquare(READONLY r: T): CARDINAL;
(* Return the length of the diagonal, squared. *)

PROCEDURE Middle(READONLY r: T): Point.T;
(* Return the centre, rounded toward the northwest. *)

PROCEDURE PickEdge(READONLY r: T; READONLY p: Point.T): Edge;
PROCEDURE PickVertex(READONLY r: T; READONLY p: Point.T): Vertex;
(* Return an edge or vertex that is as near to "p" as any other. *)

PROCEDURE Project(READONLY r: T; READONLY p: Point.T): Point.T;
(* Return the member of "r" nearest to "p". It is a checked runtime error if
   there is none. *)

PROCEDURE Mod(READONLY p: Point.T; READONLY r: T): Point.T;
(* Return the member of "r" that falls on "p" when copies of "r" tile the
   plane. It is a checked runtime error if there is none. *)

PROCEDURE GlobToLoc(READONLY r: T; READONLY p: Point.T): Point.T;
PROCEDURE LocToGlob(READONLY r: T; READONLY p: Point.T): Point.T;
(* Convert "p" to, or from, coordinates whose origin is "NorthWest(r)". *)

(* \subsection*{Moving and reshaping}

   These leave an empty rectangle empty. *)

PROCEDURE Add(READONLY r: T; READONLY p: Point.T): T;
PROCEDURE Move(READONLY r: T; READONLY p: Point.T): T;
(* Return "r" displaced by "p". *)

PROCEDURE MoveH(READONLY r: T; h: INTEGER): T;
PROCEDURE MoveV(READONLY r: T; v: INTEGER): T;
PROCEDURE MoveHV(READONLY r: T; h, v: INTEGER): T;
(* Return "r" displaced by the amounts given. *)

PROCEDURE Sub(READONLY r: T; READONLY p: Point.T): T;
(* Return "r" displaced by the opposite of "p". *)

PROCEDURE Center(READONLY r: T; READONLY p: Point.T): T;
(* Displace "r" so that its "Middle" is "p". *)

PROCEDURE Change(READONLY r: T; dw, de, dn, ds: INTEGER): T;
(* Add an amount to each edge. *)

PROCEDURE MoveEdge(READONLY r: T; e: Edge; dn: INTEGER): T;
(* Add "dn" to the edge "e". *)

PROCEDURE MoveVertex(READONLY r: T; v: Vertex; READONLY dp: Point.T): T;
(* Displace the two edges that cross at "v" by "dp". *)

PROCEDURE Inset(READONLY r: T; n: INTEGER): T;
(* Move every edge inward by "n". *)

PROCEDURE Stretch(READONLY r: T; axis: Axis.T; lo, hi: INTEGER): T;
(* Make "r" span from "lo" to "hi" along "axis". *)

PROCEDURE Scale(READONLY r: T; num, den: INTEGER): T;
(* Multiply every edge by "num / den", rounding down. *)

PROCEDURE Transpose(READONLY r: T; ax := Axis.T.Ver): T;
(* Exchange the axes, unless "ax" is "Hor". *)

(* \subsection*{Rectangles as sets} *)

PROCEDURE Join(READONLY r, s: T): T;
PROCEDURE Extend(READONLY r: T; READONLY p: Point.T): T;
(* Return the least rectangle that includes both arguments. *)

PROCEDURE Meet(READONLY r, s: T): T;
(* Return the intersection of "r" and "s". *)

PROCEDURE Chop(hv: Axis.T; READONLY r: T; n: INTEGER; VAR (*OUT*) s, t: T);
(* Set "s" to the members of "r" whose coordinate along "hv" is below "n", and
   "t" to the rest. *)

TYPE Partition = ARRAY [0 .. 4] OF T;

PROCEDURE Factor(READONLY r, s: T; VAR (*OUT*) f: Partition; dh, dv: INTEGER);
(* Cut "r" into "Meet(r, s)", which is "f[2]", and four parts around it. A
   part moved in the direction "(dh, dv)" never meets a later one. *)

PROCEDURE IsEmpty(READONLY r: T): BOOLEAN;
(* Return whether "r" has no member. *)

PROCEDURE Member(READONLY p: Point.T; READONLY r: T): BOOLEAN;
(* Return whether "r" has the member "p". *)

PROCEDURE Overlap(READONLY r, s: T): BOOLEAN;
(* Return whether "r" and "s" share a member. *)

PROCEDURE Subset(READONLY r, s: T): BOOLEAN;
(* Return whether every member of "r" is in "s". *)

PROCEDURE Congruent(READONLY r, s: T): BOOLEAN;
(* Return whether a displacement turns "r" into "s". *)

PROCEDURE Equal(READONLY r, s: T): BOOLEAN;
PROCEDURE Compare(READONLY a, b: T): INTEGER;
PROCEDURE Hash(READONLY a: T): INTEGER;
(* For instantiating generics. The order is by each field in turn. *)

END Rect.
