GENERIC MODULE Channel(Elem);

IMPORT Thread;

REVEAL
  T = Public BRANDED Brand OBJECT
    ring: REF ARRAY OF Elem.T;
    first, length: CARDINAL;
    closed: BOOLEAN;
    notEmpty, notFull: Thread.Condition
  OVERRIDES
    init := Init;
    send := Send;
    receive := Receive;
    close := Close
  END;

PROCEDURE Init(ch: T; capacity: [1..LAST(CARDINAL)]): T =
  BEGIN
    ch.ring := NEW(REF ARRAY OF Elem.T, capacity);
    ch.first := 0;
    ch.length := 0;
    ch.closed := FALSE;
    ch.notEmpty := NEW(Thread.Condition);
    ch.notFull := NEW(Thread.Condition);
    RETURN ch
  END Init;

PROCEDURE Send(ch: T; READONLY x: Elem.T) RAISES {Closed} =
  BEGIN
    LOCK ch DO
      WHILE ch.length = NUMBER(ch.ring^) AND NOT ch.closed DO
        Thread.Wait(ch, ch.notFull)
      END;
      IF ch.closed THEN RAISE Closed END;
      ch.ring[(ch.first + ch.length) MOD NUMBER(ch.ring^)] := x;
      INC(ch.length)
    END;
    Thread.Signal(ch.notEmpty)
  END Send;

PROCEDURE Receive(ch: T; VAR x: Elem.T): BOOLEAN =
  BEGIN
    LOCK ch DO
      WHILE ch.length = 0 AND NOT ch.closed DO Thread.Wait(ch, ch.notEmpty) END;
      IF ch.length = 0 THEN RETURN FALSE END;
      x := ch.ring[ch.first];
      ch.first := (ch.first + 1) MOD NUMBER(ch.ring^);
      DEC(ch.length)
    END;
    Thread.Signal(ch.notFull);
    RETURN TRUE
  END Receive;

PROCEDURE Close(ch: T) =
  BEGIN
    LOCK ch DO ch.closed := TRUE END;
    Thread.Broadcast(ch.notEmpty);
    Thread.Broadcast(ch.notFull)
  END Close;

PROCEDURE Length(ch: T): CARDINAL =
  BEGIN
    LOCK ch DO RETURN ch.length END
  END Length;

BEGIN
END Channel.
