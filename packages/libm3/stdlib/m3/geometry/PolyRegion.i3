(* A set of points that is cheap to add to.

   It is kept as about "lg n" regions, so that joining "n" rectangles costs
   about "n (lg n)^2" rather than "n^2". Joining changes it in place, so do
   not copy one, other than "Empty", by assignment. *)

INTERFACE PolyRegion;

IMPORT Point, Rect, Region;

TYPE
  T = RECORD r: Rect.T; p: Private END;
  Private <: REFANY;
(* "r" is the bounding box. *)

CONST Empty = T{Rect.Empty, NIL};

PROCEDURE JoinRect(VAR pr: T; READONLY rect: Rect.T);
PROCEDURE JoinRgn(VAR pr: T; READONLY rgn: Region.T);
(* Add the points of the second argument to "pr". *)

PROCEDURE ToRegion(READONLY pr: T): Region.T;
(* Return the points of "pr". *)

PROCEDURE OverlapRect(READONLY pr: T; READONLY rect: Rect.T): BOOLEAN;
(* Return whether the two share a point. *)

PROCEDURE Meet(READONLY pr: T; READONLY rgn: Region.T): Region.T;
PROCEDURE Complement(READONLY pr: T; READONLY rgn: Region.T): Region.T;
(* Return the points of "rgn" that are, or are not, in "pr". *)

PROCEDURE Factor(READONLY t: Region.T; READONLY r: Rect.T;
                 READONLY delta: Point.T; VAR rl: REF ARRAY OF Rect.T): CARDINAL;
(* Cut the part of "t" within "r" into rectangles, put them at the front of
   "rl", and return how many there are. "rl" is replaced if it is too short. A
   rectangle displaced by "delta" never meets a later one, so they can be
   copied in this order when scrolling. *)

END PolyRegion.
