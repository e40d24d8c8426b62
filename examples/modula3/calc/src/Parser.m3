MODULE Parser;

IMPORT Expr, Rational, Text;
FROM Expr IMPORT Operator;

CONST
  End = '\000';
  Digit = SET OF CHAR {'0'..'9'};

PROCEDURE Parse(text: TEXT): Expr.T RAISES {Error} =
  VAR index: CARDINAL := 0;

  PROCEDURE Peek(): CHAR =
    BEGIN
      IF index = Text.Length(text) THEN RETURN End END;
      RETURN Text.GetChar(text, index)
    END Peek;

  PROCEDURE SkipSpaces() =
    BEGIN
      WHILE Peek() = ' ' DO INC(index) END
    END SkipSpaces;

  PROCEDURE Accept(ch: CHAR): BOOLEAN =
    BEGIN
      SkipSpaces();
      IF Peek() # ch THEN RETURN FALSE END;
      INC(index);
      RETURN TRUE
    END Accept;

  PROCEDURE Require(condition: BOOLEAN; expected: TEXT) RAISES {Error} =
    BEGIN
      IF NOT condition THEN RAISE Error(Mistake{index, expected}) END
    END Require;

  (* Append the digits at "index" to those of "n", and return how many there were. *)
  PROCEDURE Digits(VAR n: CARDINAL): CARDINAL RAISES {Error} =
    VAR start := index;
    BEGIN
      Require(Peek() IN Digit, "a number");
      WHILE Peek() IN Digit DO
        WITH digit = ORD(Peek()) - ORD('0') DO
          Require(n <= (Rational.Limit - digit) DIV 10, "fewer digits");
          n := 10 * n + digit
        END;
        INC(index)
      END;
      RETURN index - start
    END Digits;

  PROCEDURE Atom(): Expr.T RAISES {Error} =
    VAR n, places: CARDINAL := 0;
    BEGIN
      IF Accept('(') THEN
        WITH inner = Sum() DO
          Require(Accept(')'), "a closing parenthesis");
          RETURN inner
        END
      END;
      EVAL Digits(n);
      IF Peek() = '.' THEN INC(index); places := Digits(n) END;
      TRY
        WITH scale = Rational.Power(Rational.New(10), places) DO
          RETURN NEW(Expr.Number, value := Rational.Divide(Rational.New(n), scale))
        END
      EXCEPT Rational.Error => RAISE Error(Mistake{index, "fewer digits"})
      END
    END Atom;

  PROCEDURE Factor(): Expr.T RAISES {Error} =
    VAR base: Expr.T; n: CARDINAL := 0; sign := 1;
    BEGIN
      IF Accept('-') THEN RETURN NEW(Expr.Negation, operand := Factor()) END;
      base := Atom();
      IF NOT Accept('^') THEN RETURN base END;
      IF Accept('-') THEN sign := -1; SkipSpaces() END;
      EVAL Digits(n);
      RETURN NEW(Expr.Power, base := base, exponent := sign * n)
    END Factor;

  (* Read operands with "a" or "b" between them, and group them to the left. *)
  PROCEDURE Chain(operand: PROCEDURE (): Expr.T RAISES {Error}; a, b: Operator): Expr.T
    RAISES {Error} =
    VAR result := operand(); op: Operator;
    BEGIN
      LOOP
        IF Accept(Expr.Symbol[a]) THEN op := a
        ELSIF Accept(Expr.Symbol[b]) THEN op := b
        ELSE RETURN result
        END;
        result := NEW(Expr.Binary, op := op, left := result, right := operand())
      END
    END Chain;

  PROCEDURE Product(): Expr.T RAISES {Error} =
    BEGIN
      RETURN Chain(Factor, Operator.Times, Operator.Over)
    END Product;

  PROCEDURE Sum(): Expr.T RAISES {Error} =
    BEGIN
      RETURN Chain(Product, Operator.Plus, Operator.Minus)
    END Sum;

  BEGIN
    WITH whole = Sum() DO
      Require(index = Text.Length(text), "an operator");
      RETURN whole
    END
  END Parse;

BEGIN
END Parser.
