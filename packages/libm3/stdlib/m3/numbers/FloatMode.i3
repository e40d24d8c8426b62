(* How floating-point operations round, and what they do in exceptional
   cases.

   JavaScript has one mode: operations round to the nearest value, and give
   an infinity, a zero or a NaN without trapping or leaving a flag. A request
   for anything else raises "Failure". *)

<*EXTERNAL "@m3ts/stdlib/bindings#floatMode*"*>
INTERFACE FloatMode;

CONST IEEE = TRUE;
(* The formats and the results of operations are those of IEEE 754. *)

EXCEPTION Failure;

TYPE
  RoundingMode = {NearestElseEven, TowardMinusInfinity, TowardPlusInfinity,
                  TowardZero, NearestElseAwayFromZero, IBM370, Other};

CONST RoundDefault = RoundingMode.NearestElseEven;

PROCEDURE GetRounding(): RoundingMode;
(* Return the mode in force, which is "RoundDefault". *)

PROCEDURE SetRounding(md: RoundingMode) RAISES {Failure};
(* Raise "Failure" unless "md" is the mode in force. *)

TYPE
  Flag = {Invalid, Inexact, Overflow, Underflow, DivByZero, IntOverflow,
          IntDivByZero};
(* The exceptional cases. *)

EXCEPTION Trap(Flag);
(* "Lex" and "Scan" raise this for an integer that does not fit. *)

CONST NoFlags = SET OF Flag{};

PROCEDURE GetFlags(): SET OF Flag;
(* Return the flags that are set. Only "SetFlags" sets any. *)

PROCEDURE SetFlags(s: SET OF Flag): SET OF Flag RAISES {Failure};
(* Make "s" the flags that are set, and return those that were. *)

PROCEDURE ClearFlag(f: Flag);
(* Remove "f" from the flags that are set. *)

TYPE Behavior = {Trap, SetFlag, Ignore};

PROCEDURE GetBehavior(f: Flag): Behavior;
(* Return what an operation does in the case "f": "Trap" for division of an
   integer by zero, and otherwise "Ignore". *)

PROCEDURE SetBehavior(f: Flag; b: Behavior) RAISES {Failure};
(* Raise "Failure" unless "b" is "GetBehavior(f)". *)

END FloatMode.
