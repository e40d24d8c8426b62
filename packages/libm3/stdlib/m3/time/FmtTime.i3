(* Turning times and dates into texts. *)

INTERFACE FmtTime;

IMPORT Date, Time;

PROCEDURE DateLong(READONLY d: Date.T): TEXT;
(* Return "d" in the form "Sun Sep  9 01:46:40 UTC 2001". *)

PROCEDURE DateShort(READONLY d: Date.T): TEXT;
(* Return "d" in the form "Sep  9 01:46". *)

PROCEDURE Long(t: Time.T; z: Date.TimeZone := NIL): TEXT;
PROCEDURE Short(t: Time.T; z: Date.TimeZone := NIL): TEXT;
(* The same for "Date.FromTime(t, z)". *)

CONST
  Month = ARRAY Date.Month OF TEXT{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                   "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
  WeekDay = ARRAY Date.WeekDay OF TEXT{"Sun", "Mon", "Tue", "Wed", "Thu",
                                       "Fri", "Sat"};

END FmtTime.
