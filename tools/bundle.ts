/// <reference types="node" />
// Joins the compiled command and the @m3ts packages under it into a few files in dist/bundle. Node
// spends most of a millisecond on each module that it loads, and `m3 check` needs well over a hundred.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type BuildOptions } from "esbuild";

const root = import.meta.dirname;
const outdir = join(root, "dist/bundle");
const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as {
  dependencies: Record<string, string>;
};

/** A worker is started by the name of its file, so each keeps one beside the rest. */
const workers = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".worker.ts"))
  .map((path) => ({ in: join("dist", path.replace(/ts$/, "js")), out: basename(path, ".ts") }));

rmSync(outdir, { recursive: true, force: true });
const common: BuildOptions = {
  absWorkingDir: root,
  outdir,
  bundle: true,
  // Less to scan at each start. Names stay, for the stack trace of a bug.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  format: "esm",
  platform: "node",
  target: "node20",
  // What only some commands need stays where npm puts it, with any files of its own.
  external: Object.keys(dependencies).filter((name) => !/^(@m3ts\/|commander$)/.test(name)),
  // CommonJS code in the bundle still asks for Node's own modules this way. Commander asks for
  // child_process, which is slow to load and which it needs only for commands that are programs.
  banner: {
    js: `const require = (name) => name === "node:child_process"
  ? new Proxy({}, { get: (_, key) => process.getBuiltinModule(name)[key] })
  : process.getBuiltinModule(name);`,
  },
  // Left alone, esbuild would follow the export condition in tsconfig.json to the sources.
  tsconfigRaw: {},
  logLevel: "warning",
};
await Promise.all([
  // Each command is imported only when it runs, and so becomes a file of its own.
  build({ ...common, entryPoints: [{ in: "dist/cli/main.js", out: "m3" }], splitting: true }),
  // A worker shares no memory with the command, so it gains nothing from sharing its files.
  build({ ...common, entryPoints: workers }),
]);
