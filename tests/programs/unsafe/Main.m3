UNSAFE MODULE Main;

IMPORT IO, Fmt;

TYPE
  Node = UNTRACED REF RECORD value := 5; next: Node END;
  Int32 = [-16_7FFFFFFF - 1 .. 16_7FFFFFFF];
  Bytes = ARRAY [0 .. 3] OF [0 .. 255];

VAR
  node := NEW(Node, next := NEW(Node, value := 6));
  address: ADDRESS := node.next;
  any: REFANY := "text";
  one := 1.0;
  double := -2.0D0;
  bits: Int32;
BEGIN
  IO.Put(Fmt.Int(node.value + LOOPHOLE(address, Node).value) & LOOPHOLE(any, TEXT) & "\n");
  DISPOSE(node.next);
  IO.Put(Fmt.Bool(node.next = NIL) & "\n");
  bits := LOOPHOLE(one, Int32);
  IO.Put(Fmt.Int(bits, 16) & " " & Fmt.Unsigned(LOOPHOLE(double, INTEGER)) & "\n");
  LOOPHOLE(one, Int32) := bits + 16_800000;
  IO.Put(Fmt.Real(one) & " " & Fmt.Int(LOOPHOLE(bits, Bytes)[3]) & "\n")
END Main.
