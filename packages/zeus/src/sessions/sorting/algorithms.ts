// Each algorithm, under the text that the code view shows for it.
import type { SortArray } from "./SortArray.ts";

export const insertionCode = `
  for i from 1 to n-1
    j = i
    while j > 0 and a[j] < a[j-1]   @compare
      swap a[j], a[j-1]             @swap
      j = j-1`;

export async function insertionSort(a: SortArray): Promise<void> {
  for (let i = 1; i < a.length; i++) {
    a.focus(0, i);
    for (let j = i; j > 0 && (await a.at("compare", { i, j }).less(j, j - 1)); j--) {
      await a.at("swap", { i, j }).swap(j, j - 1);
    }
  }
}

export const selectionCode = `
  for i from 0 to n-2
    min = i
    for j from i+1 to n-1
      if a[j] < a[min]    @compare
        min = j
    swap a[i], a[min]     @swap`;

export async function selectionSort(a: SortArray): Promise<void> {
  for (let i = 0; i < a.length - 1; i++) {
    let min = i;
    a.mark(min, "min");
    for (let j = i + 1; j < a.length; j++) {
      if (await a.at("compare", { i, j }).less(j, min)) a.mark((min = j), "min");
    }
    await a.at("swap", { i }).swap(i, min);
    a.settle(i);
  }
}

export const quickCode = `
  procedure sort(lo, hi)
    if lo >= hi then return
    # a[hi] is the pivot
    i = lo
    for j from lo to hi-1
      if a[j] < a[hi]       @compare
        swap a[i], a[j]     @swap
        i = i+1
    swap a[i], a[hi]        @place
    sort(lo, i-1)
    sort(i+1, hi)

  sort(0, n-1)`;

export async function quicksort(a: SortArray, lo = 0, hi: number = a.length - 1): Promise<void> {
  if (lo === hi) a.settle(lo);
  if (lo >= hi) return;
  a.focus(lo, hi);
  a.mark(hi, "pivot");
  let i = lo;
  for (let j = lo; j < hi; j++) {
    if (await a.at("compare", { lo, i, j, hi }).less(j, hi)) {
      await a.at("swap", { lo, i, j, hi }).swap(i++, j);
    }
  }
  await a.at("place", { lo, i, hi }).swap(i, hi);
  a.settle(i);
  await quicksort(a, lo, i - 1);
  await quicksort(a, i + 1, hi);
}

export const heapCode = `
  for i from n/2-1 downto 0
    sink(i, n)
  for m from n-1 downto 1
    swap a[0], a[m]                @take
    sink(0, m)

  # the heap is a[0] .. a[m-1]
  procedure sink(i, m)
    while 2i+1 < m
      c = 2i+1
      if c+1 < m and a[c] < a[c+1]  @child
        c = c+1
      if not a[i] < a[c]           @parent
        return
      swap a[i], a[c]              @sink
      i = c`;

export async function heapsort(a: SortArray): Promise<void> {
  for (let i = Math.floor(a.length / 2) - 1; i >= 0; i--) await sink(a, i, a.length);
  for (let m = a.length - 1; m > 0; m--) {
    await a.at("take", { m }).swap(0, m);
    a.settle(m);
    await sink(a, 0, m);
  }
}

async function sink(a: SortArray, from: number, size: number): Promise<void> {
  a.mark(from, "sinking");
  for (let i = from; 2 * i + 1 < size;) {
    let c = 2 * i + 1;
    if (c + 1 < size && (await a.at("child", { i, c }).less(c, c + 1))) c++;
    if (!(await a.at("parent", { i, c }).less(i, c))) break;
    await a.at("sink", { i, c }).swap(i, c);
    i = c;
  }
  a.mark(undefined, "sinking");
}
