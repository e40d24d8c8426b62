// Eight kernels compiled from Modula-3, with every check on, against the same in plain JavaScript
// and, where gcc is installed, in C. Also the size of the smallest program.
// Usage: pnpm bench kernels [KERNEL...]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import * as javascript from "./kernels/kernels.ts";
import { race, report } from "./lib/measure.ts";

const sizes = {
  recursion: 34,
  sieve: 5_000_000,
  nBody: 200_000,
  matrix: 250,
  trees: 13,
  sort: 400_000,
  hash: 1_500_000,
  texts: 20_000,
};
type Name = keyof typeof sizes;

const sources = join(import.meta.dirname, "kernels");
const scratch = mkdtempSync(join(tmpdir(), "m3-kernels-"));

/** Runs `m3 build`, and returns the file that it wrote. */
function build(path: string, name: string): string {
  const m3 = join(import.meta.dirname, "../tools/bin/m3.js");
  execFileSync(process.execPath, [m3, "build", path, "--out", join(scratch, name)], {
    stdio: "pipe",
  });
  return join(scratch, name);
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

try {
  const library = pathToFileURL(build(sources, "kernels.mjs")).href;
  const { Kernels } = (await import(library)) as {
    Kernels: Record<string, (size: number) => number>;
  };
  const native = join(scratch, "kernels");
  const hasGcc =
    spawnSync("gcc", ["-O2", join(sources, "kernels.c"), "-o", native, "-lm"]).status === 0;
  if (!hasGcc) console.log("There is no working gcc, so C is left out.");

  const names = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sizes)) as Name[];
  const times: { ours: number; peer: number; c: number }[] = [];
  for (const name of names) {
    const size = sizes[name];
    const compiled = Kernels[name[0]!.toUpperCase() + name.slice(1)]!;
    const [ours, peer] = [() => compiled(size), () => javascript[name](size)];
    const [checksum, c = NaN] = hasGcc
      ? execFileSync(native, [name, `${size}`], { encoding: "utf8" })
          .split(" ")
          .map(Number)
      : [peer()];
    if (ours() !== checksum || peer() !== checksum)
      throw new Error(`The checksums of ${name} differ`);
    const best = await race({ ours, peer }, { rounds: 15 });
    times.push({ ...best, c });
    report(`${name} / JavaScript`, { ...best, target: { atMost: 2.5 } });
    if (hasGcc) report(`${name} / gcc -O2`, { ours: best.ours, peer: c });
  }
  const mean = (of: "ours" | "peer" | "c"): number => geometricMean(times.map((each) => each[of]));
  report("geometric mean / JavaScript", {
    ours: mean("ours"),
    peer: mean("peer"),
    target: { atMost: 1.5 },
  });
  if (hasGcc) report("geometric mean / gcc -O2", { ours: mean("ours"), peer: mean("c") });

  const hello = join(scratch, "Hello.m3");
  writeFileSync(hello, 'MODULE Hello EXPORTS Main; IMPORT IO; BEGIN IO.Put("Hello\\n") END Hello.');
  const { code } = transformSync(readFileSync(build(hello, "hello.mjs"), "utf8"), {
    minify: true,
    format: "esm",
  });
  report("hello, built and minified / 30 kB", {
    ours: Buffer.byteLength(code) / 1000,
    peer: 30,
    unit: "kB",
    target: { atMost: 1 },
  });
} finally {
  rmSync(scratch, { recursive: true });
}
