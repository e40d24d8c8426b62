MODULE ASCII;

CONST CaseGap = ORD('a') - ORD('A');

BEGIN
  FOR c := FIRST(Range) TO LAST(Range) DO
    Upper[c] := c;
    Lower[c] := c;
    Control[c] := c;
    IF c IN Lowers THEN Upper[c] := VAL(ORD(c) - CaseGap, Range) END;
    IF c IN Uppers THEN Lower[c] := VAL(ORD(c) + CaseGap, Range) END;
    IF c IN Graphics THEN Control[c] := VAL(ORD(c) MOD 32, Range) END
  END
END ASCII.
