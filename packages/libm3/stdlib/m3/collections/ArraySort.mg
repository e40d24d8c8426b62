(* Introsort: quicksort that leaves short ranges to insertion sort, and turns
   to heapsort in a range that keeps splitting badly. *)

GENERIC MODULE ArraySort(Elem);

CONST Short = 12;

PROCEDURE Sort(VAR a: ARRAY OF Elem.T; cmp := Elem.Compare) =
  VAR splits := 0; n := NUMBER(a);
  BEGIN
    WHILE n > 1 DO n := n DIV 2; INC(splits, 2) END;
    QuickSort(a, 0, LAST(a), splits, cmp)
  END Sort;

PROCEDURE QuickSort(VAR a: ARRAY OF Elem.T; lo, hi, splits: INTEGER;
                    cmp := Elem.Compare) =
  (* Sort "a[lo..hi]", splitting it no more than "splits" deep. *)
  BEGIN
    WHILE hi - lo >= Short DO
      IF splits = 0 THEN HeapSort(a, lo, hi, cmp); RETURN END;
      DEC(splits);
      WITH cut = Partition(a, lo, hi, cmp) DO
        QuickSort(a, lo, cut - 1, splits, cmp);
        lo := cut
      END
    END;
    InsertionSort(a, lo, hi, cmp)
  END QuickSort;

PROCEDURE Partition(VAR a: ARRAY OF Elem.T; lo, hi: INTEGER;
                    cmp := Elem.Compare): INTEGER =
  (* Return a position such that nothing before it exceeds anything from it on.
     Both scans stop at an element equal to the pivot, so that many equal
     elements split evenly. *)
  VAR mid := lo + (hi - lo) DIV 2; i := lo; j := hi;
  BEGIN
    IF cmp(a[mid], a[lo]) < 0 THEN Swap(a, mid, lo) END;
    IF cmp(a[hi], a[mid]) < 0 THEN
      Swap(a, hi, mid);
      IF cmp(a[mid], a[lo]) < 0 THEN Swap(a, mid, lo) END
    END;
    VAR pivot := a[mid];
    BEGIN
      LOOP
        REPEAT INC(i) UNTIL i = hi OR cmp(a[i], pivot) >= 0;
        REPEAT DEC(j) UNTIL j = lo OR cmp(pivot, a[j]) >= 0;
        IF i >= j THEN RETURN i END;
        Swap(a, i, j)
      END
    END
  END Partition;

PROCEDURE InsertionSort(VAR a: ARRAY OF Elem.T; lo, hi: INTEGER;
                        cmp := Elem.Compare) =
  BEGIN
    FOR i := lo + 1 TO hi DO
      VAR x := a[i]; j := i;
      BEGIN
        WHILE j > lo AND cmp(x, a[j - 1]) < 0 DO a[j] := a[j - 1]; DEC(j) END;
        a[j] := x
      END
    END
  END InsertionSort;

PROCEDURE HeapSort(VAR a: ARRAY OF Elem.T; lo, hi: INTEGER;
                   cmp := Elem.Compare) =
  BEGIN
    FOR i := (lo + hi) DIV 2 TO lo BY -1 DO Sink(a, lo, hi, i, cmp) END;
    FOR last := hi TO lo + 1 BY -1 DO
      Swap(a, lo, last);
      Sink(a, lo, last - 1, lo, cmp)
    END
  END HeapSort;

PROCEDURE Sink(VAR a: ARRAY OF Elem.T; lo, hi, i: INTEGER; cmp := Elem.Compare) =
  (* Move "a[i]" down the heap "a[lo..hi]" until no child exceeds it. *)
  VAR child := 2 * i - lo + 1;
  BEGIN
    WHILE child <= hi DO
      IF child < hi AND cmp(a[child], a[child + 1]) < 0 THEN INC(child) END;
      IF cmp(a[i], a[child]) >= 0 THEN RETURN END;
      Swap(a, i, child);
      i := child;
      child := 2 * i - lo + 1
    END
  END Sink;

PROCEDURE Swap(VAR a: ARRAY OF Elem.T; i, j: INTEGER) =
  VAR x := a[i];
  BEGIN
    a[i] := a[j];
    a[j] := x
  END Swap;

BEGIN
END ArraySort.
