(* The types of C on a 64-bit Unix, under names without blanks. *)

INTERFACE Ctypes;

TYPE
  signed_char = [-16_80 .. 16_7f];
  short_int = [-16_8000 .. 16_7fff];
  int = [-16_7fffffff - 1 .. 16_7fffffff];
  long_int = INTEGER;
  long_long = LONGINT;

  unsigned_char = [0 .. 16_ff];
  unsigned_short_int = [0 .. 16_ffff];
  unsigned_int = [0 .. 16_ffffffff];
  unsigned_long_int = INTEGER;
  unsigned_long_long = LONGINT;
(* The two widest unsigned types are words: use "Word" and "Long" on them. *)

TYPE
  float = REAL;
  double = LONGREAL;
  long_double = EXTENDED;

TYPE
  char = signed_char;
  short = short_int;  signed_short = short;  signed_short_int = short;
  signed = int;       signed_int = int;      const_int = int;
  long = long_int;    signed_long = long;    signed_long_int = long;
  unsigned_short = unsigned_short_int;
  unsigned = unsigned_int;
  unsigned_long = unsigned_long_int;
(* C's other spellings. *)

TYPE
  void_star = ADDRESS;
  char_star = UNTRACED REF char;
  short_star = UNTRACED REF short;
  int_star = UNTRACED REF int;
  long_star = UNTRACED REF long;
  float_star = UNTRACED REF float;
  double_star = UNTRACED REF double;
  unsigned_char_star = UNTRACED REF unsigned_char;
  unsigned_short_star = UNTRACED REF unsigned_short;
  unsigned_int_star = UNTRACED REF unsigned;
  unsigned_long_star = UNTRACED REF unsigned_long;

  char_star_star = UNTRACED REF char_star;
  short_star_star = UNTRACED REF short_star;
  int_star_star = UNTRACED REF int_star;
  long_star_star = UNTRACED REF long_star;
  unsigned_char_star_star = UNTRACED REF unsigned_char_star;
  char_star_star_star = UNTRACED REF char_star_star;

  const_void_star = void_star;
  const_char_star = char_star;
  const_char_star_star = char_star_star;
  const_unsigned_char_star = unsigned_char_star;
(* Pointers, with "_star" for each asterisk. *)

END Ctypes.
