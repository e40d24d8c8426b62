(* The body of an interface that offers an ordinal type "T" to generics. *)

GENERIC MODULE RTOrdinal();

PROCEDURE Equal(a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Compare(a, b: T): [-1 .. 1] =
  BEGIN
    IF a < b THEN RETURN -1 ELSIF a > b THEN RETURN 1 ELSE RETURN 0 END
  END Compare;

PROCEDURE Hash(a: T): INTEGER =
  BEGIN
    RETURN ORD(a)
  END Hash;

BEGIN
END RTOrdinal.
