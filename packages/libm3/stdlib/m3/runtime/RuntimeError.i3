(* The checked runtime errors, as an exception.

   Left alone, such an error stops the program with a report. A handler that
   names "E" catches it instead. *)

INTERFACE RuntimeError;

TYPE
  T = {AssertFailed, ValueOutOfRange, SubscriptOutOfRange,
       IncompatibleArrayShape, BadMemoryReference, NarrowFailed,
       NoReturnValue, UnhandledCase, UnhandledTypecase, StackOverflow,
       OutOfMemory, UnalignedAddress, UnhandledException, BlockedException,
       IntegerOverflow, IntegerDivideByZero, FloatDivideByZero, FloatOverflow,
       FloatUnderflow, FloatInexact, FloatInvalid, DuplicateBrand, MissingType,
       SupertypeCycle, OpaqueTypeRedefined, InconsistentRevelation,
       UndefinedMethod, PrivilegedInstruction, SystemError, Unknown};

<*IMPLICIT*> EXCEPTION E(T);
(* Any procedure may raise it, whatever its "RAISES" clause says. *)

<*EXTERNAL "@m3ts/m3core#RuntimeError.tag"*>
PROCEDURE Tag(t: T): TEXT;
(* Return the sentence with which "t" is reported. *)

PROCEDURE Raise(t: T);
(* Cause the error "t". *)

END RuntimeError.
