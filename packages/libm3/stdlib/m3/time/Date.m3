MODULE Date;

IMPORT RTCalendar, Time;

REVEAL TimeZone = BRANDED "Date.TimeZone" REF RECORD utc: BOOLEAN END;

PROCEDURE FromTime(t: Time.T; z: TimeZone := NIL): T =
  BEGIN
    IF z = NIL THEN z := Local END;
    RETURN RTCalendar.FromTime(t, z.utc)
  END FromTime;

PROCEDURE ToTime(READONLY d: T): Time.T RAISES {Error} =
  BEGIN
    RETURN RTCalendar.ToTime(d)
  END ToTime;

BEGIN
  Local := NEW(TimeZone, utc := FALSE);
  UTC := NEW(TimeZone, utc := TRUE)
END Date.
