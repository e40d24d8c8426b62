(* An older name for the part of "Real" that generics use. *)

INTERFACE RealType;

IMPORT Real;

TYPE T = Real.T;

CONST
  Brand = Real.Brand;
  Equal = Real.Equal;
  Compare = Real.Compare;
  Hash = Real.Hash;

END RealType.
