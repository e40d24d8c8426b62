import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { transform } from "esbuild";
import { codeExamples } from "../lib/codeExamples.ts";
import { inTemporaryFolder, run } from "../lib/shell.ts";
import { tryCommand } from "../lib/tryCommand.ts";
import type { Package } from "../lib/workspace.ts";

/** Installs `pkg` alone in an empty folder, imports each entry, and runs its README's examples. */
export function tryPackage({ manifest }: Package, registryUrl: string): Promise<void> {
  return inTemporaryFolder(async (cwd) => {
    const install = async (...specs: string[]): Promise<void> => {
      const flags = [`--@m3ts:registry=${registryUrl}`, "--no-audit", "--no-fund"];
      await run(["npm", "install", ...flags, ...specs], { cwd });
    };
    const execute = async (name: string, code: string): Promise<void> => {
      await writeFile(join(cwd, name), (await transform(code, { loader: "ts" })).code);
      await run([process.execPath, name], { cwd });
    };

    await writeFile(join(cwd, "package.json"), `{ "type": "module" }`);
    await install(`${manifest.name}@${manifest.version}`);
    const entries = Object.keys(manifest.exports ?? {}).map((key) => manifest.name + key.slice(1));
    await execute("entries.js", entries.map((entry) => `import "${entry}";`).join("\n"));
    if (manifest.name === "@m3ts/tools") await tryCommand(cwd);

    // An example may use other packages, provided that the README says to install them.
    const readme = await readFile(join(cwd, "node_modules", manifest.name, "README.md"), "utf8");
    const companions = [...readme.matchAll(/^npm install (?:-\S+ )*([^#\n]*)/gm)]
      .flatMap((match) => match[1]!.trim().split(" "))
      .filter((name) => name !== manifest.name);
    if (companions.length > 0) await install(...companions);
    const examples = codeExamples(readme);
    for (const { line, code } of examples) await execute(`README-line-${line}.js`, code);
    console.log(`${manifest.name}@${manifest.version}: imported, ${examples.length} examples run`);
  });
}
