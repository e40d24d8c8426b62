// A record or array passed by value must be copied only if the original could change during the
// call. This pass finds the procedures during which nothing outside them can.

import { Procedure } from "../ir/nodes.ts";
import { callersOf } from "./propagate.ts";

/** Extends `hasEffects` from the procedures that store, or wait, to all that can call them. */
export function findEffects(procedures: readonly Procedure[]): void {
  const seeds = procedures.filter(({ hasEffects, blocks }) => hasEffects || blocks);
  for (const caller of callersOf(seeds, procedures)) {
    if (caller instanceof Procedure) caller.hasEffects = true;
  }
}
