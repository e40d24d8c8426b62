MODULE TextRd;

IMPORT RdClass, RTText, Text;

CONST WindowSize = 4096;

REVEAL
  T = Public BRANDED "TextRd.T" OBJECT
    text: TEXT
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length
  END;

PROCEDURE New(t: TEXT): T =
  BEGIN
    RETURN Init(NEW(T), t)
  END New;

PROCEDURE Init(rd: T; t: TEXT): T =
  BEGIN
    RdClass.Init(rd);
    rd.text := t;
    rd.buff := NEW(REF ARRAY OF CHAR, MIN(Text.Length(t), WindowSize));
    rd.closed := FALSE;
    rd.seekable := TRUE;
    RETURN rd
  END Init;

PROCEDURE Seek(rd: T; n: CARDINAL; <*UNUSED*> dontBlock: BOOLEAN):
  RdClass.SeekResult =
  VAR length := Text.Length(rd.text);
  BEGIN
    rd.cur := MIN(n, length);
    rd.lo := rd.cur;
    rd.hi := MIN(rd.lo + NUMBER(rd.buff^), length);
    IF rd.cur = length THEN RETURN RdClass.SeekResult.Eof END;
    RTText.Store(rd.buff^, 0, rd.text, rd.lo, rd.hi - rd.lo);
    RETURN RdClass.SeekResult.Ready
  END Seek;

PROCEDURE Length(rd: T): INTEGER =
  BEGIN
    RETURN Text.Length(rd.text)
  END Length;

BEGIN
END TextRd.
