MODULE Main;

IMPORT Fingerprint, Fmt, IO, RTType, RTTypeFP;

TYPE
  A = OBJECT END;
  B = A OBJECT END;
  List = REF RECORD next: List END;
  Unrolled = REF RECORD next: REF RECORD next: Unrolled END END;

PROCEDURE Say(label: TEXT; truth: BOOLEAN) =
  BEGIN IO.Put(label & " " & Fmt.Bool(truth) & "\n") END Say;

VAR a := TYPECODE(A); b := TYPECODE(NEW(B)); distinct := TRUE;
BEGIN
  Say("equal types have one code", TYPECODE(List) = TYPECODE(Unrolled));
  Say("B <: A", RTType.IsSubtype(b, a) AND RTType.Supertype(b) = a);
  Say("A <: B", RTType.IsSubtype(a, b));
  Say("ROOT extends nothing", RTType.Supertype(TYPECODE(ROOT)) = RTType.NoSuchType);
  Say("UNTRACED ROOT is traced", RTType.IsTraced(TYPECODE(UNTRACED ROOT)));
  FOR code := 0 TO RTType.MaxTypecode() DO
    distinct := distinct AND RTTypeFP.FromFingerprint(RTTypeFP.ToFingerprint(code)) = code
  END;
  Say("fingerprints lead back", distinct);
  Say("zero is no type's", RTTypeFP.FromFingerprint(Fingerprint.Zero) = RTType.NoSuchType)
END Main.
