(* The reference types of the running program, known by the codes that
   "TYPECODE" gives. It is a checked runtime error to pass a code that no
   type has. *)

<*EXTERNAL "@m3ts/stdlib/bindings#type*"*>
INTERFACE RTType;

TYPE Typecode = [0 .. 16_FFFFF];

CONST NoSuchType: Typecode = LAST(Typecode);

PROCEDURE MaxTypecode(): Typecode;
(* Return the greatest code. Every lesser one belongs to a type too. *)

PROCEDURE IsSubtype(a, b: Typecode): BOOLEAN;
(* Return whether every member of "a" is a member of "b". *)

PROCEDURE Supertype(tc: Typecode): Typecode;
(* Return the object type that "tc" extends, or "NoSuchType". *)

PROCEDURE IsTraced(tc: Typecode): BOOLEAN;
(* Return whether "tc" is a traced type. *)

END RTType.
