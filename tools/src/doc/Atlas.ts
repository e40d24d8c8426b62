import { isInterface } from "../catalog/Header.ts";
import { groupBy } from "../groupBy.ts";
import type { Documentation, PackageDoc, UnitDoc } from "./model.ts";

/** A unit with the package that holds it. */
export interface Placed {
  readonly unit: UnitDoc;
  readonly package: PackageDoc;
}

/** What readers call each kind of unit. */
export const kindNames: Readonly<Record<UnitDoc["kind"], string>> = {
  interface: "interface",
  genericInterface: "generic interface",
  module: "module",
  genericModule: "generic module",
};

/** Where each unit and package of some documentation is, among files with one extension. */
export class Atlas {
  readonly documentation: Documentation;
  readonly #extension: string;
  readonly #units: ReadonlyMap<string, Placed>;
  readonly #interfacesByName: ReadonlyMap<string, Placed[]>;

  constructor(documentation: Documentation, extension: string) {
    const all = documentation.packages.flatMap((pkg) =>
      pkg.units.map((unit) => ({ unit, package: pkg })),
    );
    const interfaces = all.filter(({ unit }) => isInterface(unit));
    this.documentation = documentation;
    this.#extension = extension;
    this.#units = new Map(all.map((placed) => [placed.unit.id, placed]));
    this.#interfacesByName = groupBy(interfaces, ({ unit }) => unit.name);
  }

  /** The unit with this `id`. */
  get(id: string): Placed {
    return this.#units.get(id)!;
  }

  /** The other interfaces that have the name of `unit`. */
  namesakes(unit: UnitDoc): Placed[] {
    return (this.#interfacesByName.get(unit.name) ?? []).filter((other) => other.unit !== unit);
  }

  /** The path of the index of a package, or of all packages. */
  index(pkg?: PackageDoc): string {
    return `${pkg ? `${pkg.id}/` : ""}index.${this.#extension}`;
  }

  /** The path, with any anchor, of the documentation of `target`. */
  page(target: string): string {
    return target.replace(/(?:\.i3)?(?=#|$)/, `.${this.#extension}`);
  }

  /** The path of the listing of the unit `id`, with an anchor for `line`. */
  listing(id: string, line?: number): string {
    return `${id.replace("/", "/src/")}.${this.#extension}${line ? `#L${line}` : ""}`;
  }

  /** The name of the file of the unit `id`, with as much of its path as tells it apart. */
  label(id: string): string {
    const { unit } = this.get(id);
    const file = unit.path.slice(unit.path.lastIndexOf("/") + 1);
    return id.endsWith(`/${file}`) ? file : unit.path.replace(/^src\//, "");
  }
}

/** The URL that leads from the file `from` to `to`, both given from the root. */
export function relativeUrl(from: string, to: string): string {
  const [path = "", anchor] = to.split("#");
  if (path === from && anchor !== undefined) return `#${anchor}`;
  const up = from.split("/").slice(0, -1);
  const down = path.split("/");
  while (up.length > 0 && up[0] === down[0]) {
    up.shift();
    down.shift();
  }
  return encodeURI("../".repeat(up.length) + down.join("/")) + (anchor ? `#${anchor}` : "");
}
