MODULE Refany;

IMPORT Word;

PROCEDURE Equal(r1, r2: T): BOOLEAN =
  BEGIN
    RETURN r1 = r2
  END Equal;

PROCEDURE Compare(<*UNUSED*> r1, r2: T): [-1 .. 1] =
  BEGIN
    <*ASSERT FALSE, "references have no order: supply a comparison"*>
  END Compare;

PROCEDURE Hash(<*UNUSED*> r: T): Word.T =
  BEGIN
    <*ASSERT FALSE, "references have no hash: override the table's keyHash"*>
  END Hash;

BEGIN
END Refany.
