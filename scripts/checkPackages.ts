// Packs each package, and holds the tarball to publint and to Are the Types Wrong.
import { join } from "node:path";
import { forEachInParallel, inTemporaryFolder, run } from "./lib/shell.ts";
import { packages, root } from "./lib/workspace.ts";

await forEachInParallel(packages(), ({ path, manifest }) =>
  inTemporaryFolder(async (folder) => {
    const tarball = join(folder, "package.tgz");
    await run(["pnpm", "pack", "--out", tarball], { cwd: path });
    await run(["publint", "run", tarball, "--strict"], { cwd: root });
    await run(["attw", tarball, "--profile", "esm-only", "--no-definitely-typed"], { cwd: root });
    console.log(`${manifest.name} packs cleanly`);
  }),
);
