MODULE Kernels;

IMPORT Fmt, Math, Text, Word;

PROCEDURE Recursion(n: INTEGER): INTEGER =
  BEGIN
    IF n < 2 THEN RETURN n END;
    RETURN Recursion(n - 1) + Recursion(n - 2)
  END Recursion;

PROCEDURE Sieve(n: INTEGER): INTEGER =
  VAR composite := NEW(REF ARRAY OF BOOLEAN, n + 1); count := 0; j: INTEGER;
  BEGIN
    FOR i := 2 TO n DO
      IF NOT composite[i] THEN
        INC(count);
        j := i + i;
        WHILE j <= n DO composite[j] := TRUE; INC(j, i) END
      END
    END;
    RETURN count
  END Sieve;

TYPE Body = RECORD x, y, z, vx, vy, vz, mass: LONGREAL END;

PROCEDURE Advance(VAR bodies: ARRAY OF Body; dt: LONGREAL) =
  BEGIN
    FOR i := 0 TO LAST(bodies) DO
      FOR j := i + 1 TO LAST(bodies) DO
        WITH a = bodies[i], b = bodies[j],
             dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z,
             square = dx * dx + dy * dy + dz * dz + 0.01D0,
             pull = dt / (square * Math.sqrt(square)) DO
          a.vx := a.vx - dx * b.mass * pull;
          a.vy := a.vy - dy * b.mass * pull;
          a.vz := a.vz - dz * b.mass * pull;
          b.vx := b.vx + dx * a.mass * pull;
          b.vy := b.vy + dy * a.mass * pull;
          b.vz := b.vz + dz * a.mass * pull
        END
      END
    END;
    FOR i := 0 TO LAST(bodies) DO
      WITH a = bodies[i] DO
        a.x := a.x + dt * a.vx;
        a.y := a.y + dt * a.vy;
        a.z := a.z + dt * a.vz
      END
    END
  END Advance;

PROCEDURE NBody(steps: INTEGER): INTEGER =
  VAR bodies: ARRAY [0 .. 4] OF Body;
  BEGIN
    FOR i := 0 TO 4 DO
      WITH k = FLOAT(i, LONGREAL) + 0.5D0 DO
        bodies[i] := Body{k, k * k, -k, 0.1D0 * k, -0.1D0, 0.2D0, 1.0D0 / k}
      END
    END;
    FOR step := 1 TO steps DO Advance(bodies, 0.001D0) END;
    RETURN FLOOR(bodies[0].x * 1.0D6)
  END NBody;

TYPE Grid = REF ARRAY OF ARRAY OF LONGREAL;

PROCEDURE Matrix(n: INTEGER): INTEGER =
  VAR a, b, c := NEW(Grid, n, n); sum: LONGREAL;
  BEGIN
    FOR i := 0 TO n - 1 DO
      FOR j := 0 TO n - 1 DO
        a[i, j] := FLOAT(i + j, LONGREAL);
        b[i, j] := FLOAT(i - j, LONGREAL)
      END
    END;
    FOR i := 0 TO n - 1 DO
      FOR j := 0 TO n - 1 DO
        sum := 0.0D0;
        FOR k := 0 TO n - 1 DO sum := sum + a[i, k] * b[k, j] END;
        c[i, j] := sum
      END
    END;
    RETURN FLOOR(c[n - 1, 1])
  END Matrix;

TYPE Tree = REF RECORD left, right: Tree END;

PROCEDURE Grow(depth: INTEGER): Tree =
  BEGIN
    IF depth = 0 THEN RETURN NEW(Tree, left := NIL, right := NIL) END;
    RETURN NEW(Tree, left := Grow(depth - 1), right := Grow(depth - 1))
  END Grow;

PROCEDURE Count(tree: Tree): INTEGER =
  BEGIN
    IF tree.left = NIL THEN RETURN 1 END;
    RETURN 1 + Count(tree.left) + Count(tree.right)
  END Count;

PROCEDURE Trees(depth: INTEGER): INTEGER =
  VAR total := 0;
  BEGIN
    FOR round := 1 TO 100 DO INC(total, Count(Grow(depth))) END;
    RETURN total
  END Trees;

PROCEDURE NextRandom(seed: INTEGER): INTEGER =
  BEGIN
    RETURN (seed * 1103515245 + 12345) MOD 16_40000000
  END NextRandom;

PROCEDURE Quicksort(VAR a: ARRAY OF INTEGER; low, high: INTEGER) =
  VAR i := low; j := high; pivot := a[(low + high) DIV 2];
  BEGIN
    WHILE i <= j DO
      WHILE a[i] < pivot DO INC(i) END;
      WHILE a[j] > pivot DO DEC(j) END;
      IF i <= j THEN
        VAR t := a[i]; BEGIN a[i] := a[j]; a[j] := t END;
        INC(i);
        DEC(j)
      END
    END;
    IF low < j THEN Quicksort(a, low, j) END;
    IF i < high THEN Quicksort(a, i, high) END
  END Quicksort;

PROCEDURE Sort(n: INTEGER): INTEGER =
  VAR a := NEW(REF ARRAY OF INTEGER, n); seed := 1;
  BEGIN
    FOR i := 0 TO n - 1 DO seed := NextRandom(seed); a[i] := seed END;
    Quicksort(a^, 0, n - 1);
    RETURN a[n DIV 3]
  END Sort;

TYPE
  Entry = REF RECORD key, count: INTEGER; next: Entry END;
  Table = OBJECT
            buckets: REF ARRAY OF Entry;
            size := 0;
          METHODS
            tally(key: INTEGER): INTEGER := Tally
          END;

PROCEDURE Tally(table: Table; key: INTEGER): INTEGER =
  VAR
    mixed := Word.And(Word.Times(key, 40503), 16_3FFFFFFF);
    slot := Word.RightShift(mixed, 7) MOD NUMBER(table.buckets^);
    entry := table.buckets[slot];
  BEGIN
    WHILE entry # NIL AND entry.key # key DO entry := entry.next END;
    IF entry = NIL THEN
      entry := NEW(Entry, key := key, count := 0, next := table.buckets[slot]);
      table.buckets[slot] := entry;
      INC(table.size)
    END;
    INC(entry.count);
    RETURN entry.count
  END Tally;

PROCEDURE Hash(n: INTEGER): INTEGER =
  VAR
    table := NEW(Table, buckets := NEW(REF ARRAY OF Entry, 16381));
    seed := 1;
    sum := 0;
  BEGIN
    FOR i := 1 TO n DO
      seed := NextRandom(seed);
      INC(sum, table.tally(seed DIV 32768))
    END;
    RETURN sum + table.size
  END Hash;

PROCEDURE Texts(n: INTEGER): INTEGER =
  VAR line: TEXT; sum := 0;
  BEGIN
    FOR i := 1 TO n DO
      line := "";
      FOR j := 0 TO 19 DO
        line := line & Text.FromChar(VAL(ORD('a') + j, CHAR)) & "=" & Fmt.Int(i + j) & ", "
      END;
      FOR k := 0 TO Text.Length(line) - 1 DO INC(sum, ORD(Text.GetChar(line, k))) END
    END;
    RETURN sum
  END Texts;

BEGIN
END Kernels.
