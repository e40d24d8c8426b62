MODULE Atom;

IMPORT RTText, Text;

REVEAL T = BRANDED Brand REF RECORD text: TEXT; hash: INTEGER END;

PROCEDURE FromText(t: TEXT): T =
  VAR a: T := RTText.FindAtom(t);
  BEGIN
    IF a = NIL THEN
      a := NEW(T, text := t, hash := Text.Hash(t));
      RTText.EnterAtom(t, a)
    END;
    RETURN a
  END FromText;

PROCEDURE ToText(a: T): TEXT =
  BEGIN
    RETURN a.text
  END ToText;

PROCEDURE Equal(a1, a2: T): BOOLEAN =
  BEGIN
    RETURN a1 = a2
  END Equal;

PROCEDURE Hash(a: T): INTEGER =
  BEGIN
    RETURN a.hash
  END Hash;

PROCEDURE Compare(<*UNUSED*> a1, a2: T): [-1 .. 1] =
  BEGIN
    <*ASSERT FALSE, "atoms have no order: supply a comparison"*>
  END Compare;

BEGIN
END Atom.
