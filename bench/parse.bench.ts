// The parser against acorn, in bytes per second, and against itself on ten times the input.
// Usage: pnpm bench parse [FOLDER]
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type CompilationUnit, parse, SourceFile } from "@m3ts/syntax";
import * as acorn from "acorn";
import { race, report } from "./lib/measure.ts";
import { generateLibrary, readSources } from "./lib/modula3.ts";

const [folder] = process.argv.slice(2);
const sources = folder === undefined ? generateLibrary(2000) : readSources(folder);

// The `typescript` of this workspace may be a thin wrapper around the package with the big file.
const javaScript = largestTypeScript();
const bytes = sources.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);

const speed = await race(
  {
    ours: () => sources.reduce((errors, source) => errors + parse(source).diagnostics.length, 0),
    peer: () => acorn.parse(javaScript, { ecmaVersion: "latest" }),
  },
  { rounds: 5, warmUp: 1 },
);
report(
  `Parsing ${sources.length} files, ${(bytes / 1e6).toFixed(1)} MB, against acorn on typescript.js`,
  {
    ours: bytes / 1e3 / speed.ours,
    peer: Buffer.byteLength(javaScript) / 1e3 / speed.peer,
    unit: "MB/s",
    target: { atLeast: 2 },
  },
);

/** One module with the declarations of `count` generated ones. */
function oneModule(count: number): SourceFile {
  const modules = generateLibrary(count).filter(({ name }) => name.endsWith(".m3"));
  const declarations = modules.map(({ text }) =>
    text.slice(text.indexOf("REVEAL"), text.lastIndexOf("BEGIN")),
  );
  return SourceFile.decode(
    "Big.m3",
    Buffer.from(`MODULE Big;\n${declarations.join("")}BEGIN END Big.`),
  );
}

const small = oneModule(400);
const large = oneModule(4000);
const single = await race(
  { ours: () => parse(large), peer: () => acorn.parse(javaScript, { ecmaVersion: "latest" }) },
  { rounds: 5, warmUp: 1 },
);
report(
  `Parsing one file of ${(large.text.length / 1e6).toFixed(1)} MB, against acorn on typescript.js`,
  {
    ours: large.text.length / 1e3 / single.ours,
    peer: Buffer.byteLength(javaScript) / 1e3 / single.peer,
    unit: "MB/s",
    target: { atLeast: 2 },
  },
);

const growth = await race({
  small: (): CompilationUnit => parse(small),
  large: (): CompilationUnit => parse(large),
});
report("Parsing a file ten times as long", {
  ours: growth.large,
  peer: growth.small,
  target: { atMost: 12 },
});

function largestTypeScript(): string {
  const wrapper = createRequire(import.meta.url).resolve("typescript");
  const text = readFileSync(wrapper, "utf8");
  const inner = text.length < 1000 ? /require\("(.+?)"\)/.exec(text)?.[1] : undefined;
  return inner === undefined ? text : readFileSync(createRequire(wrapper).resolve(inner), "utf8");
}
