MODULE Expr;

IMPORT Fmt, Rational;

REVEAL
  Number = NumberPublic BRANDED OBJECT
  OVERRIDES
    eval := EvalNumber;
    toText := NumberToText
  END;

  Negation = NegationPublic BRANDED OBJECT
  OVERRIDES
    eval := EvalNegation;
    toText := NegationToText
  END;

  Binary = BinaryPublic BRANDED OBJECT
  OVERRIDES
    eval := EvalBinary;
    toText := BinaryToText
  END;

  Power = PowerPublic BRANDED OBJECT
  OVERRIDES
    eval := EvalPower;
    toText := PowerToText
  END;

PROCEDURE EvalNumber(e: Number): Rational.T =
  BEGIN
    RETURN e.value
  END EvalNumber;

PROCEDURE NumberToText(e: Number): TEXT =
  BEGIN
    IF e.value.den = 1 THEN RETURN Rational.ToText(e.value) END;
    RETURN "(" & Rational.ToText(e.value) & ")"
  END NumberToText;

PROCEDURE EvalNegation(e: Negation): Rational.T RAISES {Rational.Error} =
  BEGIN
    RETURN Rational.Negate(e.operand.eval())
  END EvalNegation;

PROCEDURE NegationToText(e: Negation): TEXT =
  BEGIN
    RETURN "(-" & e.operand.toText() & ")"
  END NegationToText;

PROCEDURE EvalBinary(e: Binary): Rational.T RAISES {Rational.Error} =
  VAR a := e.left.eval(); b := e.right.eval();
  BEGIN
    CASE e.op OF
    | Operator.Plus  => RETURN Rational.Add(a, b)
    | Operator.Minus => RETURN Rational.Subtract(a, b)
    | Operator.Times => RETURN Rational.Multiply(a, b)
    | Operator.Over  => RETURN Rational.Divide(a, b)
    END
  END EvalBinary;

PROCEDURE BinaryToText(e: Binary): TEXT =
  BEGIN
    RETURN Fmt.F("(%s %s %s)", e.left.toText(), Fmt.Char(Symbol[e.op]), e.right.toText())
  END BinaryToText;

PROCEDURE EvalPower(e: Power): Rational.T RAISES {Rational.Error} =
  BEGIN
    RETURN Rational.Power(e.base.eval(), e.exponent)
  END EvalPower;

PROCEDURE PowerToText(e: Power): TEXT =
  BEGIN
    RETURN Fmt.F("(%s ^ %s)", e.base.toText(), Fmt.Int(e.exponent))
  END PowerToText;

BEGIN
END Expr.
