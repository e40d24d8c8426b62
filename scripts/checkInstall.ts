// Installs the repository as a user would, from a tarball and from a git URL, and tries `m3`.
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { copyCheckout } from "./lib/copyCheckout.ts";
import { forEachInParallel, inTemporaryFolder, run } from "./lib/shell.ts";
import { tryCommand } from "./lib/tryCommand.ts";
import { root } from "./lib/workspace.ts";

/** For each way to install, what to tell `npm install`, given an empty folder to prepare it in. */
const sources: Record<string, (folder: string) => Promise<string>> = {
  async "a git URL"(folder) {
    await copyCheckout(folder);
    return `git+${pathToFileURL(folder).href}`;
  },
  async "a tarball"(folder) {
    await run(["npm", "pack", "--pack-destination", folder], { cwd: root });
    return join(folder, ...(await readdir(folder)));
  },
};

await forEachInParallel(Object.entries(sources), ([name, prepare]) =>
  inTemporaryFolder(async (folder) => {
    const [source, cwd] = [join(folder, "source"), join(folder, "user")];
    await Promise.all([mkdir(source), mkdir(cwd)]);
    await writeFile(join(cwd, "package.json"), "{}");
    await run(["npm", "install", "--no-audit", "--no-fund", await prepare(source)], { cwd });
    await tryCommand(cwd);
    console.log(`m3 works when installed from ${name}`);
  }),
);
