(* A region is a set of points of any shape, made of finitely many
   rectangles. *)

<*EXTERNAL "@m3ts/stdlib/bindings#region*"*>
INTERFACE Region;

IMPORT Axis, Point, Rect;

TYPE
  T = RECORD r: Rect.T; p: P := NIL END;
  P <: REFANY;
(* "r" is the bounding box. "p" holds the shape, and is "NIL" if the region
   fills the box. *)

CONST
  Empty = T{Rect.Empty, NIL};
  Full = T{Rect.Full, NIL};

PROCEDURE FromPoint(READONLY p: Point.T): T;
PROCEDURE FromRect(READONLY r: Rect.T): T;
PROCEDURE FromRects(READONLY ra: ARRAY OF Rect.T): T;
(* Return the set of all the points given. *)

PROCEDURE ToRects(READONLY rg: T): REF ARRAY OF Rect.T;
(* Cut "rg" into rectangles, from north to south and then west to east. *)

PROCEDURE BoundingBox(READONLY rg: T): Rect.T;
(* Return the least rectangle that includes "rg". *)

PROCEDURE MaxSubset(READONLY r: Rect.T; READONLY rg: T): Rect.T;
(* Grow "r" as far as "rg" allows, or return "Rect.Empty" if "r" does not lie
   within "rg". *)

(* \subsection*{Moving and reshaping} *)

PROCEDURE Add(READONLY rg: T; READONLY p: Point.T): T;
PROCEDURE AddHV(READONLY rg: T; dh, dv: INTEGER): T;
(* Return "rg" displaced by the amounts given. *)

PROCEDURE Sub(READONLY rg: T; READONLY p: Point.T): T;
(* Return "rg" displaced by the opposite of "p". *)

PROCEDURE Flip(READONLY rg: T; hor, ver: BOOLEAN): T;
(* Negate each point's "h" if "hor" is set, and its "v" if "ver" is. *)

PROCEDURE Inset(READONLY rg: T; n: INTEGER): T;
(* Move the boundary inward by "n", or outward if "n" is negative. Corners
   stay square. *)

PROCEDURE PlaceAxis(READONLY rg: T; n: INTEGER; hv: Axis.T): T;
(* Return the points at which a run of "ABS(n)" points along "hv" can start so
   that it lies within "rg" or, if "n" is negative, so that it meets "rg". *)

PROCEDURE Place(READONLY rg: T; h, v: INTEGER): T;
(* Apply "PlaceAxis" with "h" horizontally, and then with "v" vertically. For
   positive sizes, this finds where an "h" by "v" rectangle fits. *)

(* \subsection*{Regions as sets} *)

PROCEDURE Join(READONLY rg, rgP: T): T;
PROCEDURE JoinRect(READONLY r: Rect.T; READONLY rg: T): T;
PROCEDURE JoinRegions(READONLY rg: REF ARRAY OF T): T;
(* Return the points that are in any of the sets given. *)

PROCEDURE Meet(READONLY rg, rgP: T): T;
PROCEDURE MeetRect(READONLY r: Rect.T; READONLY rg: T): T;
(* Return the points that are in both. *)

PROCEDURE Difference(READONLY rg, rgP: T): T;
(* Return the points that are only in "rg". *)

PROCEDURE SymmetricDifference(READONLY rg, rgP: T): T;
(* Return the points that are in one but not both. *)

PROCEDURE IsEmpty(READONLY rg: T): BOOLEAN;
(* Return whether "rg" has no member. *)

PROCEDURE IsRect(READONLY rg: T): BOOLEAN;
(* Return whether "rg" fills its bounding box. *)

PROCEDURE Member(READONLY p: Point.T; READONLY rg: T): BOOLEAN;
(* Return whether "rg" has the member "p". *)

PROCEDURE Equal(READONLY rg, rgP: T): BOOLEAN;
(* Return whether the two have the same members. *)

PROCEDURE Subset(READONLY rg, rgP: T): BOOLEAN;
PROCEDURE SubsetRect(READONLY r: Rect.T; READONLY rg: T): BOOLEAN;
(* Return whether every member of the first argument is in the second. *)

PROCEDURE Overlap(READONLY rg, rgP: T): BOOLEAN;
PROCEDURE OverlapRect(READONLY r: Rect.T; READONLY rg: T): BOOLEAN;
(* Return whether the two share a member. *)

END Region.
