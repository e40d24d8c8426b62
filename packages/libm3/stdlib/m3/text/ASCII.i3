(* Names, classes and case mappings for the characters of ASCII. *)

INTERFACE ASCII;

CONST
  NUL = '\000';  SOH = '\001';  STX = '\002';  ETX = '\003';
  EOT = '\004';  ENQ = '\005';  ACK = '\006';  BEL = '\007';
  BS  = '\010';  HT  = '\011';  NL  = '\012';  VT  = '\013';
  NP  = '\014';  CR  = '\015';  SO  = '\016';  SI  = '\017';
  DLE = '\020';  DC1 = '\021';  DC2 = '\022';  DC3 = '\023';
  DC4 = '\024';  NAK = '\025';  SYN = '\026';  ETB = '\027';
  CAN = '\030';  EM  = '\031';  SUB = '\032';  ESC = '\033';
  FS  = '\034';  GS  = '\035';  RS  = '\036';  US  = '\037';
  SP  = '\040';  DEL = '\177';
(* The characters that leave no mark. "NL" is line feed and "NP" form feed. *)

TYPE
  Range = ['\000' .. '\377'];
  Set = SET OF Range;

CONST
  All           = Set{FIRST(Range) .. LAST(Range)};
  Asciis        = Set{NUL .. DEL};
  Controls      = Set{NUL .. US, DEL};
  Spaces        = Set{SP, HT, NL, CR, NP};
  Digits        = Set{'0' .. '9'};
  Uppers        = Set{'A' .. 'Z'};
  Lowers        = Set{'a' .. 'z'};
  Letters       = Uppers + Lowers;
  AlphaNumerics = Letters + Digits;
  Graphics      = Asciis - Controls;
  Punctuation   = Graphics - AlphaNumerics;
(* The blank counts among both "Graphics" and "Punctuation". *)

VAR (*CONST*) Upper, Lower, Control: ARRAY Range OF Range;
(* "Upper" and "Lower" change the case of "Letters". "Control" keeps the low
   five bits of "Graphics", as the control key does. Each maps every other
   character to itself. *)

END ASCII.
