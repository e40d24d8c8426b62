(* A "Random.T" is a source of pseudo-random values, fit for simulations and
   games but not for secrets.

| VAR dice := NEW(Random.Default).init();
| BEGIN IO.PutInt(dice.integer(1, 6)) END
*)

INTERFACE Random;

TYPE
  T = OBJECT
  METHODS
    integer(min := FIRST(INTEGER); max := LAST(INTEGER)): INTEGER;
    real(min := 0.0E0; max := 1.0E0): REAL;
    longreal(min := 0.0D0; max := 1.0D0): LONGREAL;
    extended(min := 0.0X0; max := 1.0X0): EXTENDED;
    boolean(): BOOLEAN
  END;
(* Each method draws uniformly. "integer" may return "max"; the
   floating-point methods stay below it, unless it equals "min". It is a
   checked runtime error if "min > max". *)

TYPE Default <: T OBJECT METHODS init(fixed := FALSE): Default END;
(* The generator xoshiro128**. With "fixed", "init" starts the same sequence
   every time; otherwise it starts an unpredictable one. *)

END Random.
