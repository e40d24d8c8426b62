(* The two directions of the plane. *)

INTERFACE Axis;

IMPORT Word;

TYPE T = {Hor, Ver};

CONST Other = ARRAY T OF T{T.Ver, T.Hor};
(* "Other[a]" is perpendicular to "a". *)

PROCEDURE Equal(a, b: T): BOOLEAN;
PROCEDURE Compare(a, b: T): [-1 .. 1];
PROCEDURE Hash(a: T): Word.T;
(* For instantiating generics. "Hor" comes first. *)

END Axis.
