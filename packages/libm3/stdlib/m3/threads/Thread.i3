(* Threads run concurrently in one program. They share variables under the
   protection of mutexes, and wait for each other on conditions.

   Threads take turns on one processor. The program ends when its main
   thread does, and it is a checked runtime error if every thread is waiting
   for another. *)

INTERFACE Thread;

TYPE
  T <: ROOT;
  Mutex = MUTEX;
  Condition <: ROOT;
(* "NEW(Mutex)" is free, and "NEW(Condition)" has no thread waiting on it. *)

TYPE Closure = OBJECT METHODS apply(): REFANY END;
(* The work of a thread. A subtype adds its arguments as fields. *)

PROCEDURE Fork(cl: Closure): T;
(* Start a thread that calls "cl.apply()", and return it. *)

PROCEDURE Join(t: T): REFANY;
(* Wait for "t" to end, and return what "apply" returned. It is a checked
   runtime error to join a thread twice. *)

PROCEDURE Self(): T;
(* Return the thread that makes the call. *)

PROCEDURE Pause(n: LONGREAL);
(* Let "n" seconds pass. *)

(* \subsection*{Mutexes and conditions} *)

PROCEDURE Acquire(m: Mutex);
(* Wait until "m" is free, and hold it. The statement "LOCK" does this, and
   releases "m" however its body ends. *)

PROCEDURE Release(m: Mutex);
(* Free "m", which the caller must hold. *)

PROCEDURE Wait(m: Mutex; c: Condition);
(* In one step, release "m" and start waiting on "c"; when woken, acquire
   "m" again. By then what was awaited may have ceased to hold, so wait in a
   loop:

| LOCK m DO WHILE NOT ready DO Thread.Wait(m, c) END END
*)

PROCEDURE Signal(c: Condition);
(* Wake a thread that waits on "c", if any does. *)

PROCEDURE Broadcast(c: Condition);
(* Wake every thread that waits on "c". *)

(* \subsection*{Alerts}

   An alert asks a thread to give up what it is doing. It stays pending until
   the thread notices it. *)

EXCEPTION Alerted;

PROCEDURE Alert(t: T);
(* Make an alert pending for "t". *)

PROCEDURE TestAlert(): BOOLEAN;
(* Return whether an alert was pending for the caller, and clear it. *)

PROCEDURE AlertWait(m: Mutex; c: Condition) RAISES {Alerted};
PROCEDURE AlertJoin(t: T): REFANY RAISES {Alerted};
PROCEDURE AlertPause(n: LONGREAL) RAISES {Alerted};
(* Like "Wait", "Join" and "Pause", but an alert ends the wait: it is
   cleared, and "Alerted" is raised. "AlertWait" holds "m" again either
   way. *)

(* \subsection*{Stack sizes}

   These are in words. They are kept as given, for programs that set them, but
   do not bound a thread's stack. *)

TYPE SizedClosure = Closure OBJECT stackSize: CARDINAL := 0 END;

PROCEDURE GetDefaultStackSize(): CARDINAL;
(* Return the size asked for threads whose closures name none. *)

PROCEDURE MinDefaultStackSize(min: CARDINAL);
PROCEDURE IncDefaultStackSize(inc: CARDINAL);
(* Raise that size to at least "min", or by "inc". *)

END Thread.
