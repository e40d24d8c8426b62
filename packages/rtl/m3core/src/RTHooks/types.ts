import type * as Integer from "../Integer.ts";
import { typeOf } from "../RT0.ts";
import type { Typecell, TypeTable } from "../RT0.ts";

/** Whether `ref` is a member of `type`, in constant time. NIL is a member of every type. */
export function checkIsType(ref: unknown, type: Typecell): boolean {
  return ref === null || typeOf(ref).ancestors[type.depth] === type;
}

/** One arm of a TYPECASE. */
export interface TypecaseCell {
  /** The arm's type, filled in from `uid` when first needed. */
  defn?: Typecell | undefined;
  /** The UID of that type, or zero for the ELSE that ends the list. */
  readonly uid: Integer.T;
}

/** The index of the first of `cells` that takes `ref`, which is 0 for NIL. UIDs are of `types`. */
export function scanTypecase(
  ref: unknown,
  cells: readonly TypecaseCell[],
  types: TypeTable,
): number {
  if (ref === null) return 0;
  const { ancestors } = typeOf(ref);
  let i = 0;
  for (; i < cells.length; i++) {
    const cell = cells[i]!;
    if (cell.uid === 0) break;
    const type = (cell.defn ??= types.resolve(cell.uid));
    if (ancestors[type.depth] === type) break;
  }
  return i;
}
