(* A path is the trail of a pen: subpaths made of straight and curved
   segments. The pen's position is the current point, which an empty path and
   one that was just closed do not have. *)

INTERFACE Path;

IMPORT Point, Rect;

TYPE T <: ROOT;
(* "NEW(T)" is empty. *)

PROCEDURE Reset(path: T);
(* Erase all of "path". *)

PROCEDURE MoveTo(path: T; READONLY p: Point.T);
(* Begin a subpath at "p". *)

(* The next four procedures need a current point. It is a checked runtime error
   if there is none. *)

PROCEDURE LineTo(path: T; READONLY p: Point.T);
(* Draw straight to "p". *)

PROCEDURE CurveTo(path: T; READONLY q, r, s: Point.T);
(* Draw a cubic Bezier curve to "s", with control points "q" and "r". *)

PROCEDURE Close(path: T);
(* Draw straight back to where the subpath began, and end it. *)

PROCEDURE CurrentPoint(p: T): Point.T;
(* Return where the pen is. *)

PROCEDURE IsEmpty(p: T): BOOLEAN;
(* Return whether "p" has no subpath. *)

PROCEDURE IsClosed(p: T): BOOLEAN;
(* Return whether "p" has no current point. *)

PROCEDURE Copy(p: T): T;
(* Return a new path like "p". *)

EXCEPTION Malformed;
(* Never raised: these procedures cannot build a malformed path. *)

PROCEDURE Translate(p: T; READONLY delta: Point.T): T RAISES {Malformed};
(* Return a new path like "p", displaced by "delta". *)

PROCEDURE Flatten(p: T): T RAISES {Malformed};
(* Return a new path like "p", in which short lines follow each curve. *)

PROCEDURE BoundingBox(p: T): Rect.T RAISES {Malformed};
(* Return a rectangle, not always the least, that includes "p". *)

TYPE
  MapObject = OBJECT
  METHODS
    move(READONLY pt: Point.T);
    line(READONLY pt1, pt2: Point.T);
    close(READONLY pt1, pt2: Point.T);
    curve(READONLY pt1, pt2, pt3, pt4: Point.T)
  END;

PROCEDURE Map(path: T; map: MapObject) RAISES {Malformed};
(* Replay the calls that built "path" as calls of the methods of "map". Each
   segment's first point is where it starts, and its last where it ends. *)

END Path.
