INTERFACE Shape;

TYPE
  T <: Public;
  Public = OBJECT name := "shape" METHODS area(): INTEGER; describe(): TEXT END;

PROCEDURE Uses(shape: T): INTEGER;

END Shape.
