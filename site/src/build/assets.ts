// The scripts, style sheets and fonts, which all go in `assets/`.
import { join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { checkout, src } from "./checkout.ts";
import type { Files } from "./html.ts";

/**
 * Bundles `entries`, which are sources by the names that they get. A source is a path from
 * `site/src`, or `demo:PATH` for a module that puts the default export of PATH on the gallery's stage.
 */
export async function bundle(entries: Readonly<Record<string, string>>): Promise<Files> {
  const { outputFiles } = await build({
    absWorkingDir: src,
    entryPoints: entries,
    outdir: join(checkout, "assets"),
    write: false,
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    // Error messages name the classes of VBTs.
    keepNames: true,
    sourcemap: true,
    conditions: ["@m3ts/source"],
    loader: { ".woff2": "file", ".fv": "text" },
    plugins: [demoEntries],
  });
  return new Map(
    outputFiles.map(({ path, contents }) => [
      relative(checkout, path).replaceAll("\\", "/"),
      contents,
    ]),
  );
}

const demoEntries: Plugin = {
  name: "demo-entries",
  setup(bundler) {
    bundler.onResolve({ filter: /^demo:/ }, ({ path }) => ({
      path: relative(src, path.slice("demo:".length)),
      namespace: "demo",
    }));
    bundler.onLoad({ filter: /./, namespace: "demo" }, ({ path }) => ({
      contents: `import demo from ${JSON.stringify(join(src, path))}; import { stage } from "./stage.ts"; await stage(demo);`,
      resolveDir: join(src, "gallery"),
    }));
  },
};
