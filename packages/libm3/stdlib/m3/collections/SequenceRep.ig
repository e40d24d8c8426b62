(* How a sequence is stored. "Seq" is "Sequence(Elem)". *)

GENERIC INTERFACE SequenceRep(Elem, Seq);

REVEAL Seq.T <: Public;

TYPE
  RefArray = REF ARRAY OF Elem.T;
  Public = Seq.Public OBJECT
    elem: RefArray;
    st: CARDINAL := 0;
    sz: CARDINAL := 0
  END;
(* "elem" is a ring with at least one slot. There are "sz" elements, of which
   element "i" is in slot "(st + i) MOD NUMBER(elem^)". *)

END SequenceRep.
