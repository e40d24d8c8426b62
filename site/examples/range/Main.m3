(* A safe module cannot read past the end of an array: it stops, and says where. *)

MODULE Main;

IMPORT Fmt, IO;

PROCEDURE Sum(READONLY a: ARRAY OF INTEGER): INTEGER =
  VAR sum := 0;
  BEGIN
    (* The last index is LAST(a), which is one less than NUMBER(a). *)
    FOR i := 0 TO NUMBER(a) DO INC(sum, a[i]) END;
    RETURN sum
  END Sum;

BEGIN
  IO.Put("The sum is " & Fmt.Int(Sum(ARRAY OF INTEGER{3, 1, 4, 1, 5})) & "\n")
END Main.
