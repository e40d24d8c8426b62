import type { CheckedUnit } from "@m3ts/sem";

/**
 * The modules among `units`, each after all that it depends on and that do not depend on it. These
 * are the strongly connected components of the graph of use, found by Tarjan's method. Where the
 * language leaves the order open, modules that export Main come as late as they can.
 */
export function initializationOrder(units: readonly CheckedUnit[]): CheckedUnit[] {
  const isMain = ({ exports }: CheckedUnit): boolean => exports.some(({ name }) => name === "Main");
  const modules = units.filter(({ kind }) => kind === "module");
  const exporters = new Map<CheckedUnit, CheckedUnit[]>();
  for (const module of modules) {
    for (const intf of module.exports)
      exporters.set(intf, [...(exporters.get(intf) ?? []), module]);
  }

  const order: CheckedUnit[] = [];
  /** The order of arrival of each unit; infinite once its component is complete. */
  const arrival = new Map<CheckedUnit, number>();
  const finished: CheckedUnit[] = [];
  const visit = (unit: CheckedUnit): number => {
    const known = arrival.get(unit);
    if (known !== undefined) return known;
    const [own, base] = [arrival.size, finished.length];
    arrival.set(unit, own);
    const used = [...unit.imports, ...unit.exports, ...(exporters.get(unit) ?? [])];
    const earliest = used.reduce((least, next) => Math.min(least, visit(next)), own);
    finished.push(unit);
    if (earliest < own) return earliest;
    for (const member of finished.splice(base)) {
      arrival.set(member, Infinity);
      order.push(member);
    }
    return Infinity;
  };
  for (const module of modules.filter(isMain)) visit(module);
  const mains = order.length;
  for (const module of modules) visit(module);

  // Nothing imports Main, as a rule, so what it does not depend on can start before it.
  const last = order
    .slice(0, mains)
    .filter(
      (unit) =>
        isMain(unit) &&
        !units.some(({ imports }) => imports.some((intf) => unit.exports.includes(intf))),
    );
  return [...order.filter((unit) => unit.kind === "module" && !last.includes(unit)), ...last];
}
