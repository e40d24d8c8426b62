(* An "Expr.T" is an arithmetic expression over fractions, as a tree.  Trees
   never change once they are built, so they may share parts.  "Parser.Parse"
   builds one from a text. *)

INTERFACE Expr;

IMPORT Rational;

TYPE
  T = OBJECT
  METHODS
    eval(): Rational.T RAISES {Rational.Error};
    toText(): TEXT
  END;

(* This type is abstract: each kind of expression is a subtype of it.

   The call "e.eval()" returns the value of "e".

   The call "e.toText()" returns "e" with every operation in parentheses, which
   shows how it is grouped. *)

(* \subsection{The kinds of expression} *)

TYPE
  Number <: NumberPublic;
  NumberPublic = T OBJECT value: Rational.T END;

(* A constant, whose value is "e.value". *)

TYPE
  Negation <: NegationPublic;
  NegationPublic = T OBJECT operand: T END;

(* The negative of "e.operand". *)

TYPE
  Operator = {Plus, Minus, Times, Over};

CONST Symbol = ARRAY Operator OF CHAR {'+', '-', '*', '/'};
(* How each operator is written. *)

TYPE
  Binary <: BinaryPublic;
  BinaryPublic = T OBJECT
    op: Operator;  (* What to do with the operands. *)
    left, right: T (* The operands, which are evaluated in this order. *)
  END;

(* One of the four operations of arithmetic. *)

TYPE
  Power <: PowerPublic;
  PowerPublic = T OBJECT base: T; exponent: INTEGER END;

(* "e.base" to the power "e.exponent".  The exponent is an integer, since most
   roots are not fractions. *)

END Expr.
