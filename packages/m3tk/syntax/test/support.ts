import { children, parse } from "@m3ts/syntax";

/** A unit that uses every construct of the language. */
export const everything = `(* A (* nested *) comment. *)
UNSAFE MODULE Sample EXPORTS Main, Other;

IMPORT Fmt, Text AS T;
FROM Stdio IMPORT stdout, stderr;

<* FATAL Wr.Failure, Oops *>

CONST
  Mask = 16_FF;
  Big: LONGINT = 10L;
  Greeting = "hello\\n" & W"wide";
  Origin = Point{x := 0.0, y := 1.5E3};

EXCEPTION
  Oops;
  Bad(TEXT);

TYPE
  Color = {Red, Green, Blue};
  Point = RECORD x, y: REAL := 0.0 END;
  Grid = ARRAY [1 .. 3], Color OF BITS 8 FOR CHAR;
  Cursor = UNTRACED BRANDED "cursor" REF ARRAY OF SET OF Color;
  Handler = PROCEDURE (VAR a: INTEGER; READONLY b := 'b'): BOOLEAN RAISES ANY;
  Shape <: UNTRACED ROOT;

REVEAL
  Shape <: ROOT;
  Shape = T.Base BRANDED OBJECT
    name: TEXT;
  METHODS
    area(scale := 1.0D0): LONGREAL RAISES {Oops} := Area;
  OVERRIDES
    draw := NIL;
  END;

VAR
  count, total: INTEGER := 0;

<* INLINE *>
PROCEDURE Area (self: Shape; <* UNUSED *> scale: LONGREAL): LONGREAL =
  VAR
    sum := 0.0X0;
  PROCEDURE Nested () =
    BEGIN
      RETURN
    END Nested;
  BEGIN
    <* ASSERT self # NIL, "no shape" *>
    FOR i := 1 TO 10 BY 2 DO
      IF i IN SET OF [0 .. 9]{1, 3 .. 5} THEN
        EXIT
      ELSIF NOT (i < 2 OR i >= 7) THEN
        grid[i, Color.Red] := W'w';
      ELSE
        EVAL NEW(REF INTEGER)^
      END;
    END;
    WHILE count > 0 DO
      DEC(count);
    END;
    REPEAT
      INC(count)
    UNTIL count = 3;
    RETURN -sum * 2.0D0
  END Area;

BEGIN
  TRY
    LOCK mutex DO
      WITH a = ARRAY OF INTEGER{1, 2, ..}, b = a[0] DO
        RAISE Bad("bad");
      END;
    END;
  EXCEPT
  | Bad(why) =>
      <* DEBUG verbose WITH why, "!" *>
  | Oops, Wr.Failure =>
      RAISE Oops;
  ELSE
    LOOP
      Tick();
    END;
  END;
  CASE count OF
  | 1, 2 .. 4 =>
      total := total DIV 2 MOD 3;
  ELSE
    VAR
      x := 1;
    BEGIN
      Use(x, named := x);
    END;
  END;
  TRY
    TYPECASE shape OF
    | NULL =>
    | Shape(s) =>
        s.draw();
    END;
  FINALLY
    Close();
  END;
END Sample.
`;

/** The diagnostics of `text`, each as `line: message`. */
export function errors(text) {
  const { diagnostics, source } = parse(text);
  return diagnostics.map(({ start, message }) => `${source.position(start).line}: ${message}`);
}

/** A tree as nested lists, without spans. */
export function shape(node) {
  const label = node.op ?? node.text ?? (typeof node.name === "string" ? node.name : node.kind);
  const below = children(node);
  return below.length === 0 ? label : `(${[label, ...below.map(shape)].join(" ")})`;
}
