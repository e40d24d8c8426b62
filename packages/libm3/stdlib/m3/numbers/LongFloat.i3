(* The operations of "Float" on "LONGREAL". *)

INTERFACE LongFloat = Float(LongReal) END LongFloat.
