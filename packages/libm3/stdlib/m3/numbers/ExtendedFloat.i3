(* The operations of "Float" on "EXTENDED". *)

INTERFACE ExtendedFloat = Float(Extended) END ExtendedFloat.
