import type { Dispatch, Procedure } from "../ir/nodes.ts";

type Callee = Procedure | Dispatch;

/** All of `seeds`, and all that can call one of them, directly or not. */
export function callersOf(seeds: Iterable<Callee>, procedures: readonly Procedure[]): Set<Callee> {
  const callers = new Map<Callee, Callee[]>();
  const everything = new Set<Callee>(procedures);
  for (const caller of everything) {
    for (const callee of caller.callees) {
      everything.add(callee);
      if (callers.get(callee)?.push(caller) === undefined) callers.set(callee, [caller]);
    }
  }
  const reached = new Set(seeds);
  for (const callee of reached) for (const caller of callers.get(callee) ?? []) reached.add(caller);
  return reached;
}
