(* A fingerprint is a 64-bit digest of a text, or of a tree with texts at
   its leaves.

   Unrelated inputs almost never share one, so fingerprints can be compared
   in place of what they digest. They are no defence against an adversary,
   and other implementations of Modula-3 compute different ones. *)

INTERFACE Fingerprint;

CONST Brand = "Fingerprint";

TYPE T = RECORD byte: ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255] END;

CONST Zero = T{ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255]{0, ..}};

VAR (*CONST*) OfEmpty: T;
(* What "FromText" gives for the empty text. *)

<*EXTERNAL "@m3ts/stdlib/bindings#fingerprintFromText"*>
PROCEDURE FromText(txt: TEXT): T;
(* Return the digest of the characters of "txt". *)

<*EXTERNAL "@m3ts/stdlib/bindings#fingerprintFromChars"*>
PROCEDURE FromChars(READONLY buff: ARRAY OF CHAR; READONLY fp: T): T;
(* Extend "fp", the fingerprint of some text, by the characters of "buff".
   Start from "OfEmpty" to digest a long input piece by piece. *)

<*EXTERNAL "@m3ts/stdlib/bindings#fingerprintCombine"*>
PROCEDURE Combine(READONLY fp1, fp2: T): T;
(* Return the digest of a tree whose left and right parts have fingerprints
   "fp1" and "fp2". *)

<*EXTERNAL "@m3ts/stdlib/bindings#fingerprintEqual"*>
PROCEDURE Equal(READONLY fp1, fp2: T): BOOLEAN;
<*EXTERNAL "@m3ts/stdlib/bindings#fingerprintHash"*>
PROCEDURE Hash(READONLY fp: T): INTEGER;
(* Equality and a hash that agrees with it, for keys of a "Table". *)

END Fingerprint.
