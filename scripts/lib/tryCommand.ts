import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { run } from "./shell.ts";

/** Tries each job of the `m3` that is installed in the folder `cwd`. */
export async function tryCommand(cwd: string): Promise<void> {
  const m3 = (...args: string[]): Promise<string> =>
    run([join(cwd, "node_modules/.bin/m3"), ...args], { cwd });

  await writeFile(join(cwd, "Greet.i3"), "INTERFACE Greet; END Greet.");
  await m3("check", "--syntax-only", "Greet.i3");
}
