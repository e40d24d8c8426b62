// The parser against acorn, in bytes per second, and against itself on ten times the input.
// Usage: pnpm bench parse [FOLDER]
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse, SourceFile } from "@m3ts/syntax";
import * as acorn from "acorn";
import { race, report } from "./lib/measure.ts";
import { generateLibrary, readSources } from "./lib/modula3.ts";

const [folder] = process.argv.slice(2);
const sources = folder === undefined ? generateLibrary(2000) : readSources(folder);
const small = oneModule(400);
const large = oneModule(4000);
const javaScript = typeScriptSource();

const times = await race(
  {
    files: () => sources.reduce((errors, source) => errors + parse(source).diagnostics.length, 0),
    small: () => parse(small),
    large: () => parse(large),
    acorn: () => acorn.parse(javaScript, { ecmaVersion: "latest" }),
  },
  { rounds: 5, warmUp: 1 },
);

function reportSpeed(what: string, files: readonly SourceFile[], time: number): void {
  const bytes = files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
  report(`Parsing ${what}, ${(bytes / 1e6).toFixed(1)} MB, against acorn on typescript.js`, {
    ours: bytes / 1e3 / time,
    peer: Buffer.byteLength(javaScript) / 1e3 / times.acorn,
    unit: "MB/s",
    target: { atLeast: 2 },
  });
}

reportSpeed(`${sources.length} files`, sources, times.files);
reportSpeed("one file", [large], times.large);
report("Parsing a file ten times as long", { ours: times.large, peer: times.small, target: { atMost: 12 } });

/** One module with the declarations of `count` generated ones. */
function oneModule(count: number): SourceFile {
  const modules = generateLibrary(count).filter(({ name }) => name.endsWith(".m3"));
  const declarations = modules.map(({ text }) => text.slice(text.indexOf("REVEAL"), text.lastIndexOf("BEGIN")));
  return SourceFile.decode("Big.m3", Buffer.from(`MODULE Big;\n${declarations.join("")}BEGIN END Big.`));
}

/** The text of typescript.js. The `typescript` package may be only a wrapper around the one that has it. */
function typeScriptSource(): string {
  const wrapper = createRequire(import.meta.url).resolve("typescript");
  const text = readFileSync(wrapper, "utf8");
  const inner = text.length < 1000 ? /require\("(.+?)"\)/.exec(text)?.[1] : undefined;
  return inner === undefined ? text : readFileSync(createRequire(wrapper).resolve(inner), "utf8");
}
