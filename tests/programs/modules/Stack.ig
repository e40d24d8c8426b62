GENERIC INTERFACE Stack(Elem);

PROCEDURE Push(READONLY element: Elem.T);
PROCEDURE Pop(): Elem.T;

END Stack.
