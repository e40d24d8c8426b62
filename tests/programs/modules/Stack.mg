GENERIC MODULE Stack(Elem);

IMPORT Log;

VAR elements: ARRAY [0 .. 9] OF Elem.T; size := 0;

PROCEDURE Push(READONLY element: Elem.T) =
  BEGIN elements[size] := element; INC(size) END Push;

PROCEDURE Pop(): Elem.T =
  BEGIN DEC(size); RETURN elements[size] END Pop;

BEGIN
  Log.Note("a stack");
  INC(Log.stacks)
END Stack.
