(* A sequence is an array, indexed from zero, that grows and shrinks at both
   ends. It serves as a stack, a queue or a vector.

   "Elem" supplies a type "T" that is not an open array, and a text constant
   "Brand". Threads that share a sequence must lock it themselves. *)

GENERIC INTERFACE Sequence(Elem);

CONST Brand = "(Sequence " & Elem.Brand & ")";

TYPE
  T <: Public;
  Public = OBJECT
  METHODS
    init(sizeHint: CARDINAL := 5): T;
    fromArray(READONLY a: ARRAY OF Elem.T): T;
    addhi(READONLY x: Elem.T);
    addlo(READONLY x: Elem.T);
    remhi(): Elem.T;
    remlo(): Elem.T;
    put(i: CARDINAL; READONLY x: Elem.T);
    size(): CARDINAL;
    gethi(): Elem.T;
    getlo(): Elem.T;
    get(i: CARDINAL): Elem.T
  END;
(* Begin with "init", which empties the sequence and makes room for
   "sizeHint" elements, or with "fromArray", which copies "a". Both return the
   sequence.

   "get" and "put" read and replace element "i". The "lo" methods add, remove
   or read the first element, and the "hi" methods the last. It is a checked
   runtime error to ask for an element that is not there. All these take
   constant time, averaged over the sequence's life. *)

PROCEDURE Cat(s, t: T): T;
(* Return a new sequence of the elements of "s" and then those of "t". *)

PROCEDURE Sub(s: T; start: CARDINAL; length: CARDINAL := LAST(CARDINAL)): T;
(* Return a new sequence of the "length" elements of "s" that begin at
   "start", or as many of them as "s" has. *)

END Sequence.
