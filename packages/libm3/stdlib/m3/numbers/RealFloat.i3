(* The operations of "Float" on "REAL". *)

INTERFACE RealFloat = Float(Real) END RealFloat.
