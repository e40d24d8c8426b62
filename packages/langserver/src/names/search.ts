// Finding the units that may use a name, without parsing the rest.
import type { Package, Unit } from "@m3ts/quake";
import { locate } from "@m3ts/sem";
import { type DefId, type SourceFile, tokenize } from "@m3ts/syntax";
import { Document } from "../Document.ts";
import { decode } from "../Projects.ts";
import { firstDeclaration, identity } from "./definitions.ts";
import { allOccurrences, type Occurrence } from "./occurrences.ts";

/** Every place where what `def` declares is named, each once. `also` is one more package to look in. */
export function findOccurrences(from: Document, def: DefId, also?: Package): Occurrence[] {
  return occurrencesOf(def, possibleUsers(from, def, also));
}

/** The places in `documents` where what `def` declares is named, each once, by file. */
export function occurrencesOf(def: DefId, documents: readonly Document[]): Occurrence[] {
  const wanted = identity(def);
  const found = new Map<string, Occurrence>();
  for (const document of documents) {
    for (const each of allOccurrences(document)) {
      if (each.def.name === def.name && identity(each.def) === wanted)
        found.set(`${each.source.name}:${each.start}`, each);
    }
  }
  return [...found.values()].sort((a, b) =>
    a.source.name === b.source.name ? a.start - b.start : a.source.name < b.source.name ? -1 : 1,
  );
}

/** The unit whose file has the first declaration of `def`. */
export function homeOf({ workspace }: Document, def: DefId): Unit | undefined {
  const source = locate(firstDeclaration(def))?.source;
  return source && workspace.unitOf(source);
}

/** The units that can see `def` and have its name in their text, or in the text of their generic. */
export function possibleUsers(from: Document, def: DefId, also?: Package): Document[] {
  const home = homeOf(from, def);
  const users = new Set([from.unit, ...(home ? [home] : [])]);
  if (home?.kind !== "module") {
    const word = new RegExp(`\\b${def.name}\\b`);
    const mentions = memoize((unit: Unit) => word.test(read(unit).text));
    for (const pkg of packagesThatSee(from, home, also)) {
      for (const unit of pkg.units) {
        const source = read(unit);
        const generic = genericOf(unit, source);
        if (word.test(source.text) || (generic && mentions(generic))) users.add(unit);
      }
    }
  }
  return Array.from(users, (unit) => new Document(from.workspace, unit));
}

/** The instances of the generic unit in `document`. */
export function instancesOf(document: Document): Unit[] {
  const { unit: generic } = document;
  return packagesThatSee(document, generic).flatMap(({ units }) =>
    units.filter((unit) => genericOf(unit, read(unit)) === generic),
  );
}

function packagesThatSee(from: Document, home: Unit | undefined, also?: Package): Package[] {
  const packages = new Set([from.unit.package, ...from.workspace.project.packages]);
  const owner = home?.package;
  const sees = (pkg: Package): boolean =>
    owner?.makefile === undefined ||
    pkg.makefile === undefined ||
    pkg === owner ||
    pkg.dependencies.includes(owner);
  return [...new Set([...packages].filter(sees).concat(also ?? []))];
}

function read(unit: Unit): SourceFile {
  return decode(unit.path, unit.read());
}

/** The generic that `unit` is an instance of. Only the heading of its text is scanned. */
function genericOf(unit: Unit, source: SourceFile): Unit | undefined {
  let previous = "";
  for (const { kind, start, end } of tokenize(source)) {
    if (kind === "comment" || kind === "pragma") continue;
    const word = source.text.slice(start, end);
    if (previous === "=")
      return unit.package.find(unit.kind === "module" ? "genericModule" : "genericInterface", word);
    if (word === ";") break;
    previous = word;
  }
  return undefined;
}

function memoize<Key>(test: (key: Key) => boolean): (key: Key) => boolean {
  const known = new Map<Key, boolean>();
  return (key) => known.get(key) ?? known.set(key, test(key)).get(key)!;
}
