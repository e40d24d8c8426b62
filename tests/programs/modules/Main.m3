(* A module starts after those that it depends on, and each instance of a generic is its own. *)

MODULE Main;

IMPORT Fmt, IntegerStack, TextStack AS Texts;
FROM Log IMPORT Note, stacks;

BEGIN
  IntegerStack.Push(stacks);
  Texts.Push("stacks: ");
  stacks := 0;
  Note(Texts.Pop() & Fmt.Int(IntegerStack.Pop()))
END Main.
