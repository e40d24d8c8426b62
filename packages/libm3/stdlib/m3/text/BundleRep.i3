(* What a new kind of bundle must provide. *)

INTERFACE BundleRep;

IMPORT Bundle;

REVEAL
  Bundle.T = BRANDED OBJECT
  METHODS
    get(element: TEXT): TEXT;
    getNames(): REF ARRAY OF TEXT;
  END;
(* The methods answer "Bundle.Get" and "Bundle.EltNames". *)

END BundleRep.
