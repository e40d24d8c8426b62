// The operations of a split, on the children that a multi shows to its clients. On any other VBT
// they act on its real children. An argument that should be a child and is not throws `NotAChild`.
import { Point } from "@m3ts/geometry";
import type { VBT } from "@m3ts/trestle";
import { classOf, indexIn } from "./MultiClass.ts";

/** The children of `v`, in order. */
export function children(v: VBT): readonly VBT[] {
  return classOf(v).children();
}

/** How many children `v` has. */
export function numChildren(v: VBT): number {
  return children(v).length;
}

/** The child that has `n` predecessors. */
export function nth(v: VBT, n: number): VBT | undefined {
  return children(v)[n];
}

/** How many predecessors `ch` has; for `undefined`, the number of children. */
export function index(v: VBT, ch: VBT | undefined): number {
  return ch ? indexIn(v, ch) : numChildren(v);
}

/** The child after `ch`, or the first if `ch` is `undefined`. */
export function succ(v: VBT, ch?: VBT): VBT | undefined {
  return nth(v, ch ? indexIn(v, ch) + 1 : 0);
}

/** The child before `ch`, or the last if `ch` is `undefined`. */
export function pred(v: VBT, ch?: VBT): VBT | undefined {
  return nth(v, index(v, ch) - 1);
}

/** The child that a click at `pt` would reach. */
export function locate(v: VBT, pt: Point.T): VBT | undefined {
  const wanted = children(v);
  let [at, local]: [VBT | undefined, Point.T] = [v, pt];
  while (at?.isSplit() && !wanted.includes(at)) {
    [at, local] = [at.locate(local), Point.sub(local, at.childOrigin())];
  }
  return at && wanted.includes(at) ? at : undefined;
}

/** Puts `replacement` in the place of `ch`; without one, deletes `ch`. */
export function replace(v: VBT, ch: VBT, replacement: VBT | undefined): void {
  indexIn(v, ch);
  if (ch !== replacement) classOf(v).replace(ch, replacement);
}

/** Detaches `ch`. */
export function remove(v: VBT, ch: VBT): void {
  replace(v, ch, undefined);
}

/** Inserts `ch` after `after`, or first if that is `undefined`. In a filter it replaces the child. */
export function insert(v: VBT, after: VBT | undefined, ch: VBT): void {
  if (after) indexIn(v, after);
  const multi = classOf(v);
  const displaced = multi.isFilter ? multi.children()[0] : undefined;
  if (displaced) replace(v, displaced, ch);
  else multi.insert(after, ch);
}

/** Moves `ch` to just after `after`, or to the front if that is `undefined`. */
export function move(v: VBT, after: VBT | undefined, ch: VBT): void {
  const [from, to] = [indexIn(v, ch), after ? indexIn(v, after) + 1 : 0];
  if (to !== from && to !== from + 1) classOf(v).move(after, ch);
}

/** Inserts each of `added` at the end. */
export function addChild(v: VBT, ...added: (VBT | undefined)[]): void {
  addChildArray(v, added);
}

/** Inserts each of `added` at the end, however many there are. */
export function addChildArray(v: VBT, added: Iterable<VBT | undefined>): void {
  for (const ch of added) if (ch) insert(v, pred(v), ch);
}
