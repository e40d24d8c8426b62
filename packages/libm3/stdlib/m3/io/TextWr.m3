(* The window is the whole target, and doubles when it is full. *)

MODULE TextWr;

IMPORT Text, WrClass;

CONST FirstSize = 64;

REVEAL
  T = Public BRANDED "TextWr.T" OBJECT
    reach: CARDINAL  (* the length at the last seek *)
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length
  END;

PROCEDURE New(): T =
  BEGIN
    RETURN Init(NEW(T))
  END New;

PROCEDURE Init(wr: T): T =
  BEGIN
    wr.buff := NEW(REF ARRAY OF CHAR, FirstSize);
    wr.lo := 0;
    wr.hi := FirstSize;
    wr.cur := 0;
    wr.reach := 0;
    wr.closed := FALSE;
    wr.seekable := TRUE;
    wr.buffered := TRUE;
    RETURN wr
  END Init;

PROCEDURE Length(wr: T): CARDINAL =
  BEGIN
    RETURN MAX(wr.reach, wr.cur)
  END Length;

PROCEDURE Seek(wr: T; n: CARDINAL) =
  BEGIN
    wr.reach := Length(wr);
    wr.cur := MIN(n, wr.reach);
    IF wr.cur < wr.hi THEN RETURN END;
    WITH larger = NEW(REF ARRAY OF CHAR, 2 * wr.hi) DO
      SUBARRAY(larger^, 0, wr.hi) := wr.buff^;
      wr.buff := larger;
      wr.hi := NUMBER(larger^)
    END
  END Seek;

PROCEDURE ToText(wr: T): TEXT =
  BEGIN
    WrClass.Lock(wr);
    TRY
      <*ASSERT NOT wr.closed, "the writer is closed"*>
      WITH text = Text.FromChars(SUBARRAY(wr.buff^, 0, Length(wr))) DO
        wr.cur := 0;
        wr.reach := 0;
        RETURN text
      END
    FINALLY
      WrClass.Unlock(wr)
    END
  END ToText;

BEGIN
END TextWr.
