(* A type's fingerprint is a digest of its structure. Unlike its typecode,
   it is the same in every program and on every run. It is not the one that
   other implementations of Modula-3 compute. *)

<*EXTERNAL "@m3ts/stdlib/bindings#type*"*>
INTERFACE RTTypeFP;

IMPORT Fingerprint;
FROM RTType IMPORT Typecode;

PROCEDURE ToFingerprint(tc: Typecode): Fingerprint.T;
(* Return the fingerprint of the type "tc". *)

PROCEDURE FromFingerprint(READONLY fp: Fingerprint.T): Typecode;
(* Return the type that has the fingerprint "fp", or "RTType.NoSuchType" if
   the program uses none that does. *)

END RTTypeFP.
