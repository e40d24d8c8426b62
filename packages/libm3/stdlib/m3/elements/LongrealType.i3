(* An older name for the part of "LongReal" that generics use. *)

INTERFACE LongrealType;

IMPORT LongReal;

TYPE T = LongReal.T;

CONST
  Brand = LongReal.Brand;
  Equal = LongReal.Equal;
  Compare = LongReal.Compare;
  Hash = LongReal.Hash;

END LongrealType.
