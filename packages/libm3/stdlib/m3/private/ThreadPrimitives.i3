(* The scheduler of the runtime, on which "Thread" is built.  The compiler
   knows which of these procedures wait. *)

INTERFACE ThreadPrimitives;

TYPE
  Strand = ADDRESS;
  Body = PROCEDURE (handle: REFANY);

<*EXTERNAL "@m3ts/m3core/runtime#threads.fork"*>
PROCEDURE Fork(body: Body; handle: REFANY): Strand;

<*EXTERNAL "@m3ts/m3core/runtime#threads.current"*>
PROCEDURE Current(): Strand;

<*EXTERNAL "@m3ts/m3core/runtime#threads.handle"*>
PROCEDURE Handle(otherwise: REFANY): REFANY;

<*EXTERNAL "@m3ts/m3core/runtime#threads.acquire"*>
PROCEDURE Acquire(m: MUTEX);

<*EXTERNAL "@m3ts/m3core/runtime#threads.release"*>
PROCEDURE Release(m: MUTEX);

<*EXTERNAL "@m3ts/m3core/runtime#threads.wait"*>
PROCEDURE Wait(m: MUTEX; condition: ROOT; alertable: BOOLEAN);

<*EXTERNAL "@m3ts/m3core/runtime#threads.signal"*>
PROCEDURE Signal(condition: ROOT): BOOLEAN;

<*EXTERNAL "@m3ts/m3core/runtime#threads.join"*>
PROCEDURE Join(s: Strand; alertable: BOOLEAN);

<*EXTERNAL "@m3ts/m3core/runtime#threads.pause"*>
PROCEDURE Pause(seconds: LONGREAL; alertable: BOOLEAN);

<*EXTERNAL "@m3ts/m3core/runtime#threads.tick"*>
PROCEDURE Tick();

<*EXTERNAL "@m3ts/m3core/runtime#threads.alert"*>
PROCEDURE Alert(s: Strand);

<*EXTERNAL "@m3ts/m3core/runtime#threads.takeAlert"*>
PROCEDURE TakeAlert(): BOOLEAN;

END ThreadPrimitives.
