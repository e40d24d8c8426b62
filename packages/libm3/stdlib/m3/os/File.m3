MODULE File;

IMPORT OSError, RTFile, RTHandle;

REVEAL
  T = RTHandle.Fields BRANDED "File.T" OBJECT
  OVERRIDES
    read := Read;
    write := Write;
    status := GetStatus;
    close := Close
  END;

PROCEDURE Read(h: T; VAR b: ARRAY OF Byte; mayBlock: BOOLEAN): INTEGER
  RAISES {OSError.E} =
  VAR round: CARDINAL := 0;
  BEGIN
    LOOP
      WITH n = RTFile.Read(h.file, b, mayBlock) DO
        IF n >= 0 OR NOT mayBlock THEN RETURN n END
      END;
      RTHandle.Idle(round)
    END
  END Read;

PROCEDURE Write(h: T; READONLY b: ARRAY OF Byte) RAISES {OSError.E} =
  VAR done, round: CARDINAL := 0;
  BEGIN
    REPEAT
      WITH n = RTFile.Write(h.file, SUBARRAY(b, done, NUMBER(b) - done)) DO
        IF n < 0 THEN RTHandle.Idle(round) ELSE INC(done, n); round := 0 END
      END
    UNTIL done = NUMBER(b)
  END Write;

PROCEDURE GetStatus(h: T): Status RAISES {OSError.E} =
  BEGIN
    RETURN RTHandle.Status(RTFile.Describe(h.file))
  END GetStatus;

PROCEDURE Close(h: T) RAISES {OSError.E} =
  VAR file := h.file;
  BEGIN
    h.file := NIL;
    RTFile.Close(file)
  END Close;

BEGIN
END File.
