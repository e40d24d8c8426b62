// Modula-3 for the parser and the checker to be measured on.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceFile } from "@m3ts/syntax";

/** Every Modula-3 file under `folder`. */
export function readSources(folder: string): SourceFile[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.[im][3g]$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => SourceFile.decode(path, readFileSync(path)));
}

/** A legal library of `count` interfaces with their modules; each uses two of those before it. */
export function generateLibrary(count: number): SourceFile[] {
  // Encoding and decoding makes each text one flat string, as it is when read from a file.
  const file = (name: string, text: string): SourceFile =>
    SourceFile.decode(name, new TextEncoder().encode(text));
  return Array.from({ length: count }, (_, n) => [
    file(`Store${n}.i3`, storeInterface(n)),
    file(`Store${n}.m3`, storeModule(n)),
  ]).flat();
}

function storeInterface(n: number): string {
  return `(* A "Store${n}.T" is a table of named entries, which may be shared between threads.
   Each entry has a weight, and the table drops its lightest entries when it grows too large. *)

INTERFACE Store${n};
${n > 0 ? `IMPORT Store${n >> 1};` : ""}
CONST
  Brand    = "Store ${n}";
  Capacity = 4 * ${n + 16};

EXCEPTION Missing(TEXT);

TYPE
  Kind    = {Empty, Number, Name, List};
  Kinds   = SET OF Kind;
  Entry${n} = RECORD key: TEXT; kind := Kind.Empty; weight: LONGREAL := 0.0D0; uses: CARDINAL := 0 END;
  Visitor = PROCEDURE (READONLY entry: Entry${n}): BOOLEAN;

  T <: Public;
  Public = MUTEX OBJECT
             parent: ${n > 0 ? `Store${n >> 1}.T` : "REFANY"} := NIL;
           METHODS
             init   (size: CARDINAL := Capacity): T;
             find   (key: TEXT): Entry${n} RAISES {Missing};
             insert (key: TEXT; kind: Kind; weight := 1.0D0);
           END;

PROCEDURE Count (table: T; kinds := Kinds{Kind.Number .. Kind.List}): CARDINAL;
(* The number of entries in "table" whose kind is among "kinds". *)

PROCEDURE Visit (table: T; visitor: Visitor);
(* Calls "visitor" on each entry, in no particular order, until it returns "FALSE". *)

END Store${n}.
`;
}

function storeModule(n: number): string {
  const other = `Store${Math.max(0, n - 1)}`;
  return `(* The entries are kept in an open array that doubles when it is full. *)

MODULE Store${n};

IMPORT ${other} AS Other;

REVEAL
  T = Public BRANDED Brand OBJECT
        entries: REF ARRAY OF Entry${n};
        used   : CARDINAL := 0;
      OVERRIDES
        init   := Init;
        find   := Find;
        insert := Insert;
      END;

VAR statistics${n}: RECORD hits, misses: INTEGER := 0 END;

PROCEDURE Init (self: T; size: CARDINAL): T =
  BEGIN
    self.entries := NEW(REF ARRAY OF Entry${n}, MAX(size, 1));
    RETURN self
  END Init;

PROCEDURE Find (self: T; key: TEXT): Entry${n} RAISES {Missing} =
  BEGIN
    LOCK self DO
      FOR i := 0 TO self.used - 1 DO
        WITH entry = self.entries[i] DO
          IF entry.key = key AND entry.kind # Kind.Empty THEN
            INC(entry.uses);
            INC(statistics${n}.hits);
            RETURN entry
          END
        END
      END
    END;
    INC(statistics${n}.misses);
    RAISE Missing(key & " is not in " & Brand)
  END Find;

PROCEDURE Insert (self: T; key: TEXT; kind: Kind; weight: LONGREAL) =
  VAR old := self.entries;
  BEGIN
    (* Growing by half would waste less, but copy more often. *)
    IF self.used = NUMBER(old^) THEN
      self.entries := NEW(REF ARRAY OF Entry${n}, 2 * NUMBER(old^));
      SUBARRAY(self.entries^, 0, self.used) := old^
    END;
    CASE kind OF
    | Kind.Empty => RETURN
    | Kind.Number, Kind.Name => weight := weight * 0.5D0 + FLOAT(self.used, LONGREAL)
    ELSE
      TRY
        weight := weight + self.find(key).weight
      EXCEPT
        Missing => (* It is the first with this key. *)
      END
    END;
    self.entries[self.used] := Entry${n}{key, kind, weight := weight};
    INC(self.used)
  END Insert;

PROCEDURE Count (table: T; kinds: Kinds): CARDINAL =
  VAR total: CARDINAL := 0;

  PROCEDURE Tally (READONLY entry: Entry${n}): BOOLEAN =
    BEGIN
      IF entry.kind IN kinds THEN INC(total) END;
      RETURN TRUE
    END Tally;

  BEGIN
    Visit(table, Tally);
    RETURN total + Other.Count(NEW(Other.T).init(size := Capacity DIV 2))
  END Count;

PROCEDURE Visit (table: T; visitor: Visitor) =
  VAR i := 0;
  BEGIN
    <* ASSERT table.used <= NUMBER(table.entries^) *>
    WHILE i < table.used AND visitor(table.entries[i]) DO INC(i) END
  END Visit;

BEGIN
END Store${n}.
`;
}
