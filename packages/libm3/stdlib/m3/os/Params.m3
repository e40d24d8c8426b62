MODULE Params;

IMPORT RTSystem;

VAR words := RTSystem.Arguments();

PROCEDURE Get(n: CARDINAL): TEXT =
  BEGIN
    <*ASSERT n < NUMBER(words^), "the command line has no such word"*>
    RETURN words[n]
  END Get;

BEGIN
  Count := NUMBER(words^)
END Params.
