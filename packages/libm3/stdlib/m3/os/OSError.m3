MODULE OSError;

IMPORT Atom, AtomList, RTFile;

PROCEDURE NewCode(name, phrase: TEXT): REFANY =
  BEGIN
    RETURN NEW(Code, head := Atom.FromText(name),
               tail := NEW(AtomList.T, head := Atom.FromText(phrase), tail := NIL))
  END NewCode;

BEGIN
  RTFile.OnError(NewCode)
END OSError.
