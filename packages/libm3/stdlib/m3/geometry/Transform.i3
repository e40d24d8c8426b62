(* An affine map of the plane: any mixture of moving, turning and stretching.
   It takes the point "(h, v)" to

| (h * a11 + v * a21 + a31,  h * a12 + v * a22 + a32)
*)

INTERFACE Transform;

IMPORT Point;

TYPE T = RECORD a11, a12, a21, a22, a31, a32: REAL END;

PROCEDURE Apply(tr: T; p: Point.T): Point.T;
(* Return the point nearest to where "tr" takes "p". *)

PROCEDURE Compose(READONLY t1, t2: T): T;
(* Return the map that does "t1" and then "t2". *)

PROCEDURE Identity(): T;
(* Return the map that moves nothing. *)

PROCEDURE FromPoint(READONLY p: Point.T): T;
(* Return the map that displaces by "p". *)

PROCEDURE IsoScale(f: REAL): T;
PROCEDURE AnIsoScale(fh, fv: REAL): T;
(* Return the map that multiplies both coordinates by one factor, or each by
   its own. *)

PROCEDURE RotateAbout(READONLY p: Point.T; theta: REAL): T;
(* Return the map that turns the plane "theta" radians around "p". A positive
   angle turns east toward north. *)

PROCEDURE Translate(h, v: REAL; READONLY tr: T): T;
PROCEDURE Scale(fh, fv: REAL; READONLY tr: T): T;
PROCEDURE Rotate(theta: REAL; READONLY tr: T): T;
(* Return the map that does "tr", and then displaces, stretches, or turns
   around the origin. *)

PROCEDURE Equal(READONLY a, b: T): BOOLEAN;
PROCEDURE Compare(READONLY a, b: T): [-1 .. 1];
PROCEDURE Hash(READONLY a: T): INTEGER;
(* For instantiating generics. The order is by each field in turn. *)

END Transform.
