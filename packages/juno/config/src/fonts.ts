import { Font, type ScrnFont } from "@m3ts/trestle";

/** What is needed of a screen's `type.font`. */
export type FontOracle = Pick<ScrnFont.Oracle, "list" | "match">;

/** A family with a weight and a size in points. */
export type Traits = Omit<Font.Face, "slant">;

/** An X font name, or traits. */
export type FontSpec = string | Traits;

/** How many points a font may be from the size that was asked for. */
const tolerance = 12;

/** The font nearest to the first of `specs` that `oracle` can meet at all. */
export function findFont(specs: readonly FontSpec[], oracle: FontOracle): Font.T | undefined {
  for (const spec of specs) {
    const name = typeof spec === "string" ? oracle.list(spec)[0] : nearest(spec, oracle);
    if (name !== undefined) return Font.fromName(name);
  }
  return undefined;
}

/** A font that leaves the choice among `specs` to whichever screen shows it. */
export function deferFont(specs: readonly FontSpec[]): Font.T {
  const traits = specs.find((spec) => typeof spec !== "string");
  const names = specs.map((spec) =>
    typeof spec === "string"
      ? spec
      : `-*-${spec.family.replaceAll("-", " ")}-${spec.weight}-r-*-*-*-${spec.size * 10}-*-*-*-*-*-*`,
  );
  return { names, face: Font.from(traits ?? {}).face };
}

/** Any size in the right weight beats the right size in another. Of two as near, the smaller wins. */
function nearest({ family, weight, size }: Traits, oracle: FontOracle): string | undefined {
  const sizes = [size];
  for (let off = 1; off <= tolerance; off++) sizes.push(size - off, size + off);
  for (const weightName of [weight, "*"]) {
    for (const points of sizes.filter((n) => n > 0)) {
      const [name] = oracle.match(family, { weightName, pointSize: points * 10 });
      if (name !== undefined) return name;
    }
  }
  return undefined;
}
