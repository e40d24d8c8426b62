(* Merge sort, which only relinks cells. *)

GENERIC MODULE ListSort(Elem);

PROCEDURE Sort(l: T; c := Elem.Compare): T =
  VAR copy, last: T := NIL;
  BEGIN
    WHILE l # NIL DO
      WITH cell = NEW(T, head := l.head, tail := NIL) DO
        IF last = NIL THEN copy := cell ELSE last.tail := cell END;
        last := cell
      END;
      l := l.tail
    END;
    RETURN SortD(copy, c)
  END Sort;

PROCEDURE SortD(l: T; c := Elem.Compare): T =
  VAR front := NEW(T); sorted: T := NIL; rank := 0;

  PROCEDURE Merge(a, b: T): T =
    (* Interleave two sorted lists, behind the spare cell "front". *)
    VAR last := front;
    BEGIN
      WHILE a # NIL AND b # NIL DO
        IF c(a.head, b.head) <= 0 THEN
          last.tail := a; a := a.tail
        ELSE
          last.tail := b; b := b.tail
        END;
        last := last.tail
      END;
      IF a = NIL THEN last.tail := b ELSE last.tail := a END;
      RETURN front.tail
    END Merge;

  PROCEDURE Take(rank: CARDINAL): T =
    (* Detach up to "2^rank" cells from "l", and return them in order. *)
    VAR run := l;
    BEGIN
      IF l = NIL THEN RETURN NIL END;
      IF rank = 0 THEN l := l.tail; run.tail := NIL; RETURN run END;
      run := Take(rank - 1);
      RETURN Merge(run, Take(rank - 1))
    END Take;

  BEGIN
    sorted := Take(0);
    WHILE l # NIL DO sorted := Merge(sorted, Take(rank)); INC(rank) END;
    RETURN sorted
  END SortD;

BEGIN
END ListSort.
