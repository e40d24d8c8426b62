(* A date is what the Gregorian calendar and a clock show at some time, in
   some time zone. *)

INTERFACE Date;

IMPORT Time;

TYPE
  Month = {Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec};
  WeekDay = {Sun, Mon, Tue, Wed, Thu, Fri, Sat};
  T = RECORD
    year: CARDINAL;
    month: Month;
    day: [1 .. 31];
    hour: [0 .. 23];
    minute: [0 .. 59];
    second: [0 .. 60];
    offset: INTEGER;
    zone: TEXT;
    weekDay: WeekDay
  END;
(* "offset" is how many seconds the clock is behind UTC, so it is positive in
   the Americas. "zone" is a short name for that offset, such as "EST". *)

TYPE TimeZone <: REFANY;

VAR Local, UTC: TimeZone;
(* The zone that the host is set to, and universal time. *)

PROCEDURE FromTime(t: Time.T; z: TimeZone := NIL): T;
(* Return the date at "t" in the zone "z". "NIL" means "Local". *)

EXCEPTION Error;

PROCEDURE ToTime(READONLY d: T): Time.T RAISES {Error};
(* Return the time of "d", whose "zone" and "weekDay" play no part. Raise
   "Error" if it is more than 100,000,000 days from 1970. *)

END Date.
