MODULE Wr;

IMPORT UnsafeWr, WrClass;
FROM Thread IMPORT Alerted;

PROCEDURE PutChar(wr: T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastPutChar(wr, ch) END
  END PutChar;

PROCEDURE PutText(wr: T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastPutText(wr, t) END
  END PutText;

PROCEDURE PutString(wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastPutString(wr, a) END
  END PutString;

PROCEDURE PutWideChar(wr: T; ch: WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastPutWideChar(wr, ch) END
  END PutWideChar;

PROCEDURE PutWideText(wr: T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastPutWideText(wr, t) END
  END PutWideText;

PROCEDURE PutWideString(wr: T; READONLY a: ARRAY OF WIDECHAR)
  RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastPutWideString(wr, a) END
  END PutWideString;

PROCEDURE Flush(wr: T) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastFlush(wr) END
  END Flush;

PROCEDURE Index(wr: T): CARDINAL =
  BEGIN
    <*ASSERT NOT wr.closed, "the writer is closed"*>
    LOCK wr DO RETURN wr.cur END
  END Index;

PROCEDURE Length(wr: T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO RETURN UnsafeWr.FastLength(wr) END
  END Length;

PROCEDURE Seek(wr: T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastSeek(wr, n) END
  END Seek;

PROCEDURE Close(wr: T) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO UnsafeWr.FastClose(wr) END
  END Close;

PROCEDURE Seekable(wr: T): BOOLEAN =
  BEGIN
    RETURN wr.seekable
  END Seekable;

PROCEDURE Buffered(wr: T): BOOLEAN =
  BEGIN
    RETURN wr.buffered
  END Buffered;

PROCEDURE Closed(wr: T): BOOLEAN =
  BEGIN
    RETURN wr.closed
  END Closed;

BEGIN
END Wr.
