MODULE Longint;

IMPORT Long;

PROCEDURE Equal(a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Compare(a, b: T): [-1 .. 1] =
  BEGIN
    RETURN ORD(a > b) - ORD(a < b)
  END Compare;

PROCEDURE Hash(a: T): Long.T =
  BEGIN
    RETURN a
  END Hash;

BEGIN
END Longint.
