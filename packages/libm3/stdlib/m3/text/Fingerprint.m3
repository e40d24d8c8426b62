MODULE Fingerprint;

BEGIN
  OfEmpty := FromText("")
END Fingerprint.
