MODULE NullWr;

IMPORT WrClass;

REVEAL
  T = Public BRANDED "NullWr.T" OBJECT OVERRIDES init := Init; seek := Seek END;

PROCEDURE Init(wr: T): T =
  BEGIN
    wr.buff := NEW(REF ARRAY OF CHAR, 1024);
    wr.closed := FALSE;
    wr.buffered := TRUE;
    Seek(wr, 0);
    RETURN wr
  END Init;

PROCEDURE Seek(wr: T; n: CARDINAL) =
  BEGIN
    wr.cur := n;
    wr.lo := n;
    wr.hi := n + NUMBER(wr.buff^)
  END Seek;

BEGIN
END NullWr.
