(* A trapezoid is the set of points between two horizontal lines and between
   two others of any slope. It has its north and west edges, but not its south
   and east ones. *)

INTERFACE Trapezoid;

IMPORT Point;

TYPE
  Rational = RECORD n, d: INTEGER END;
  T = RECORD vlo, vhi: INTEGER; m1, m2: Rational; p1, p2: Point.T END;
(* It spans from "vlo" to "vhi" vertically. Its west edge lies on the line
   through "p1" along which "v" grows by "m1.n" as "h" grows by "m1.d". "p2"
   and "m2" give the east edge likewise. *)

(* The following procedures cause a checked runtime error if the shape has no
   height, or lacks a horizontal side that it should have. *)

PROCEDURE FromEdges(y1, p1, q1: INTEGER; y2, p2, q2: INTEGER): T;
(* Return the trapezoid with one side from "p1" to "q1" at the height "y1",
   and another from "p2" to "q2" at "y2". *)

PROCEDURE FromVertices(READONLY p1, p2, q1, q2: Point.T): T;
(* Return the trapezoid with one horizontal side from "p1" to "p2", and
   another from "q1" to "q2". *)

PROCEDURE FromTriangle(READONLY a, b, c: Point.T): T;
(* Return the triangle with these vertices, two of which are level. *)

END Trapezoid.
