(* The "Parser" interface reads arithmetic as people write it.  The grammar is

| Sum     = Product {("+" | "-") Product}.
| Product = Factor {("*" | "/") Factor}.
| Factor  = "-" Factor | Atom ["^" ["-"] Digits].
| Atom    = Digits ["." Digits] | "(" Sum ")".
| Digits  = `one or more of "0" to "9"`.

   with spaces allowed anywhere but inside a number.  It follows that

   \begin{itemize}
   \item operators of one rank group to the left, so "8 / 4 / 2" is 1;
   \item a power binds more tightly than a sign, so "-2 ^ 2" is $-4$;
   \item a decimal is the fraction that it spells, so "0.1" is exactly a tenth.
   \end{itemize} *)

INTERFACE Parser;

IMPORT Expr;

TYPE
  Mistake = RECORD
    index: CARDINAL; (* Where in the text it is, counted from 0. *)
    expected: TEXT   (* What should have stood there. *)
  END;

EXCEPTION Error(Mistake);
(* A text is not an expression. *)

PROCEDURE Parse(text: TEXT): Expr.T RAISES {Error};
(* Return the tree of "text", all of which must be one "Sum".  Nothing is
   evaluated, so "1 / 0" parses. *)

END Parser.
