(* The host's calendar. *)

<*EXTERNAL "@m3ts/stdlib/bindings#calendar*"*>
INTERFACE RTCalendar;

IMPORT Date, Time;

PROCEDURE FromTime(t: Time.T; utc: BOOLEAN): Date.T;
PROCEDURE ToTime(READONLY d: Date.T): Time.T RAISES {Date.Error};

END RTCalendar.
