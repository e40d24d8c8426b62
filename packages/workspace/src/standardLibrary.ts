import type { BuiltinLibrary } from "@m3ts/quake";
import { Stdlib } from "@m3ts/stdlib";

/** The library of `@m3ts/stdlib`, which stands in for `m3core` and `libm3`. */
export function standardLibrary(): BuiltinLibrary {
  const files = Object.fromEntries(Stdlib.all().map(({ name, text }) => [name, text]));
  return { name: "stdlib", provides: ["m3core", "libm3"], files };
}
