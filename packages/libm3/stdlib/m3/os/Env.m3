MODULE Env;

IMPORT RTSystem, Text;

VAR pairs := RTSystem.Environment();

PROCEDURE Get(nm: TEXT): TEXT =
  BEGIN
    FOR i := 0 TO LAST(pairs^) BY 2 DO
      IF Text.Equal(pairs[i], nm) THEN RETURN pairs[i + 1] END
    END;
    RETURN NIL
  END Get;

PROCEDURE GetNth(n: CARDINAL; VAR nm, val: TEXT) =
  BEGIN
    <*ASSERT n < NUMBER(pairs^) DIV 2, "the environment has no such variable"*>
    nm := pairs[2 * n];
    val := pairs[2 * n + 1]
  END GetNth;

BEGIN
  Count := NUMBER(pairs^) DIV 2
END Env.
