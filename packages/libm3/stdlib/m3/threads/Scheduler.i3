(* Giving other threads a turn. *)

INTERFACE Scheduler;

PROCEDURE Yield();
(* Let each thread that is ready run before the caller continues. *)

END Scheduler.
