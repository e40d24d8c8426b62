// Runs `bench/NAME.bench.ts`, or every benchmark, each in a process of its own.
// Usage: pnpm bench [NAME [ARGUMENT...]]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const suffix = ".bench.ts";
const folder = new URL(".", import.meta.url);
const all = readdirSync(folder)
  .filter((file) => file.endsWith(suffix))
  .map((file) => file.slice(0, -suffix.length));
const [chosen, ...args] = process.argv.slice(2);

if (chosen !== undefined && !all.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Choose from: ${all.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of chosen === undefined ? all : [chosen]) {
  console.log(`\n# ${name}`);
  const file = fileURLToPath(new URL(name + suffix, folder));
  const command = ["--expose-gc", "--import", "tsx", file, ...args];
  if (spawnSync(process.execPath, command, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
