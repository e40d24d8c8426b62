import type { UnitKind } from "@m3ts/quake";

/** What messages call each kind of unit, and the extension of its files. */
export const kinds: Readonly<
  Record<UnitKind, { readonly noun: string; readonly extension: string }>
> = {
  interface: { noun: "an interface", extension: ".i3" },
  module: { noun: "a module", extension: ".m3" },
  genericInterface: { noun: "a generic interface", extension: ".ig" },
  genericModule: { noun: "a generic module", extension: ".mg" },
};
