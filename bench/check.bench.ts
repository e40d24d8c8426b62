// The checker against the parser on the same files, and against itself on ten times the input.
// Usage: pnpm bench check [PACKAGE [LIBRARY...]]
import { loadProject, type Unit } from "@m3ts/quake";
import { nodeFileSystem } from "@m3ts/quake/node";
import { Checker } from "@m3ts/sem";
import { type CompilationUnit, parse, SourceFile } from "@m3ts/syntax";
import { race, report } from "./lib/measure.ts";
import { generateLibrary } from "./lib/modula3.ts";

/** Parses and checks `sources`, which must be legal. */
function checkLibrary(sources: readonly SourceFile[]): Checker {
  const trees = sources.map((source) => parse(source));
  const checker = new Checker(trees);
  const faulty = trees.find((tree) => checker.check(tree).hasErrors);
  if (faulty !== undefined) throw new Error(`${faulty.source.name} has errors`);
  return checker;
}

/** The files that checking the packages at `path` reads, and a function that parses and checks them. */
function openProject(
  path: string,
  libs: readonly string[],
): { sources: SourceFile[]; check: () => unknown } {
  const { units } = loadProject([path], { fs: nodeFileSystem, libs });
  const sources = new Map<Unit, SourceFile>();
  const sourceOf = (unit: Unit): SourceFile => {
    if (!sources.has(unit))
      sources.set(unit, SourceFile.decode(unit.path, Buffer.from(unit.read() ?? "")));
    return sources.get(unit)!;
  };
  const check = (): unknown => {
    const trees = new Map<Unit, CompilationUnit>();
    const owners = new Map<CompilationUnit, Unit>();
    const treeOf = (unit: Unit): CompilationUnit => {
      const tree = trees.get(unit) ?? parse(sourceOf(unit));
      trees.set(unit, tree);
      owners.set(tree, unit);
      return tree;
    };
    const checker = new Checker({
      find(kind, name, importer) {
        const unit = owners.get(importer)?.package.find(kind, name);
        return unit && treeOf(unit);
      },
    });
    return units.map((unit) => checker.check(treeOf(unit)));
  };
  check();
  return { sources: [...sources.values()], check };
}

const [path, ...libs] = process.argv.slice(2);
const large = generateLibrary(1500);
const small = large.slice(0, large.length / 10);
const { sources, check } =
  path === undefined
    ? { sources: large, check: () => checkLibrary(large) }
    : openProject(path, libs);

// When the last checked tree is collected, V8 forgets the shapes of its nodes and all code compiled for
// them. Holding one keeps the checker as warm as the parser is.
export const warm: Checker = checkLibrary(small);

// The parser keeps its trees, as the checker must. The checker's time includes the parsing.
const times = await race(
  {
    parse: () => sources.map((source) => parse(source)),
    check,
    small: () => checkLibrary(small),
    large: () => checkLibrary(large),
  },
  { rounds: 5, warmUp: 1 },
);
const megabytes = (sources.reduce((sum, { text }) => sum + text.length, 0) / 1e6).toFixed(1);
report(`Parsing and checking ${sources.length} files, ${megabytes} MB, against parsing them`, {
  ours: times.check,
  peer: times.parse,
  target: { atMost: 4 },
});
report("Parsing and checking ten times as many files", {
  ours: times.large,
  peer: times.small,
  target: { atMost: 12 },
});
